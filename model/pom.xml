<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.facw</groupId>
    <artifactId>facw</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>facw-model</artifactId>
  <description>The reference implementation of the theory.</description>

  <properties>
    <skipPitest>false</skipPitest>
    <facw.mutationThreshold>90</facw.mutationThreshold>
  </properties>
</project>
