<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ifaceaudit</groupId>
    <artifactId>iface-audit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <!-- iface-audit-reports is the former name of the library, which the module "relocation" keeps. -->
  <artifactId>iface-audit-formats</artifactId>
  <description>Writes findings in each report format, and reads stored reports.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fusesource.jansi</groupId>
      <artifactId>jansi</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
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
