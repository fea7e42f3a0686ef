<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hemilux</groupId>
    <artifactId>hemilux</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hemilux-scenes</artifactId>
  <description>Readers for scene and model files, and the bundled scenes.</description>

  <dependencies>
    <dependency>
      <groupId>org.hemilux</groupId>
      <artifactId>hemilux-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.maplibre</groupId>
      <artifactId>earcut4j</artifactId>
      <version>3.0.0</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>3.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.hemilux</groupId>
      <artifactId>hemilux-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
