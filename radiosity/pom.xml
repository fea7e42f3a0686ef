<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hemilux</groupId>
    <artifactId>hemilux</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hemilux-radiosity</artifactId>
  <description>The hemicube radiosity solver.</description>

  <dependencies>
    <dependency>
      <groupId>org.hemilux</groupId>
      <artifactId>hemilux-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hemilux</groupId>
      <artifactId>hemilux-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- The tests load scenes, and hold radiosity to the ray tracer and the path tracer. -->
    <dependency>
      <groupId>org.hemilux</groupId>
      <artifactId>hemilux-scenes</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hemilux</groupId>
      <artifactId>hemilux-raytrace</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
