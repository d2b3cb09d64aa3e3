<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.4.2</version>
    <relativePath/>
  </parent>
  <groupId>example</groupId>
  <artifactId>keeper-boot34-serialization</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <kotlin.version>2.2.0</kotlin.version>
    <kotlin-serialization.version>1.9.0</kotlin-serialization.version>
  </properties>
  <dependencies>
    <dependency>
      <groupId>com.keepersecurity.secrets-manager</groupId>
      <artifactId>core</artifactId>
      <version>17.1.1</version>
    </dependency>
  </dependencies>
</project>
