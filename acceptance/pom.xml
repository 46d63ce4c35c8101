<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.facw</groupId>
    <artifactId>facw</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>facw-acceptance</artifactId>
  <description>Tests of the product as a whole, and the report of the whole suite.</description>

  <dependencies>
    <dependency>
      <groupId>org.facw</groupId>
      <artifactId>facw-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.facw</groupId>
      <artifactId>facw-properties</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.facw</groupId>
      <artifactId>facw-benchmarks</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
