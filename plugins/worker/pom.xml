<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ifaceaudit</groupId>
    <artifactId>iface-audit-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>iface-audit-worker</artifactId>
  <description>Runs the pipeline for a build plugin, in a JVM of its own.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-resolver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.ifaceaudit</groupId>
          <artifactId>iface-audit-testdata</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
