<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hemilux</groupId>
    <artifactId>hemilux</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hemilux-core</artifactId>
  <description>The scene, the BVH, local shading, the rasteriser and images.</description>

  <properties>
    <tinyexr.version>3.4.3</tinyexr.version>
  </properties>

  <dependencies>
    <!-- ImageIO finds this as a service. It reads the JPEGs that the JDK refuses. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>3.15.0</version>
      <scope>runtime</scope>
    </dependency>
    <!-- The JDK's own reader lacks the predictors of compressed 16-bit and floating-point TIFFs. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <version>3.15.0</version>
      <scope>runtime</scope>
    </dependency>
    <!-- The latest that is published. It comes last, so that the common jars have the version above. -->
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tga</artifactId>
      <version>3.13.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- TinyEXR's shared libraries go into this jar, where the class path and the module path both find them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>tinyexr-natives</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <excludes>META-INF/**</excludes>
              <artifactItems>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-tinyexr</artifactId>
                  <version>${tinyexr.version}</version>
                  <classifier>natives-linux</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-tinyexr</artifactId>
                  <version>${tinyexr.version}</version>
                  <classifier>natives-linux-arm64</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-tinyexr</artifactId>
                  <version>${tinyexr.version}</version>
                  <classifier>natives-macos</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-tinyexr</artifactId>
                  <version>${tinyexr.version}</version>
                  <classifier>natives-macos-arm64</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-tinyexr</artifactId>
                  <version>${tinyexr.version}</version>
                  <classifier>natives-windows</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-tinyexr</artifactId>
                  <version>${tinyexr.version}</version>
                  <classifier>natives-windows-arm64</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The other modules' tests use core's test helpers. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- The kernel's tests again, at other vector widths and without the Vector API. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>128-bit</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>**/BvhTest.java</includes>
              <argLine>${test.jvm} -XX:MaxVectorSize=16 -Dhemilux.expectedVectorBits=128</argLine>
            </configuration>
          </execution>
          <execution>
            <id>avx2</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>**/BvhTest.java</includes>
              <argLine>${test.jvm} -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2</argLine>
            </configuration>
          </execution>
          <execution>
            <id>scalar</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>**/BvhTest.java</includes>
              <argLine>-Dhemilux.expectedVectorBits=0</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
