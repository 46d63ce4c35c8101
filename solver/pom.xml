<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.facw</groupId>
    <artifactId>facw</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>facw-solver</artifactId>
  <description>Decides questions about models: the exact engine, Z3, certificates and repair.</description>

  <properties>
    <skipPitest>false</skipPitest>
    <facw.mutationThreshold>80</facw.mutationThreshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.facw</groupId>
      <artifactId>facw-model</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
    </dependency>
    <dependency>
      <groupId>org.facw</groupId>
      <artifactId>facw-generators</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
