<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.facw</groupId>
    <artifactId>facw</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>facw-generators</artifactId>
  <description>jqwik arbitraries for the objects of the theory.</description>

  <dependencies>
    <dependency>
      <groupId>org.facw</groupId>
      <artifactId>facw-model</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-java-commons</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
