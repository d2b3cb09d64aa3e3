<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ifaceaudit</groupId>
    <artifactId>iface-audit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>iface-audit-reports</artifactId>
  <description>Writes findings in each report format.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fusesource.jansi</groupId>
      <artifactId>jansi</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-testdata</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
    </dependency>
  </dependencies>
</project>
