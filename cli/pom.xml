<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ifaceaudit</groupId>
    <artifactId>iface-audit-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>iface-audit-cli</artifactId>
  <description>The iface-audit command.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-testdata</artifactId>
    </dependency>
  </dependencies>
</project>
