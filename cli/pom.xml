<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ifaceaudit</groupId>
    <artifactId>iface-audit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>iface-audit-cli</artifactId>
  <description>The iface-audit command.</description>

  <properties>
    <tests.forks>${tests.forks.large}</tests.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-resolver</artifactId>
    </dependency>
    <dependency>
      <!-- The plugins embed this module's jar, and start it at the worker's main class. -->
      <groupId>dev.ifaceaudit</groupId>
      <artifactId>iface-audit-worker</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <!-- The resolver logs through SLF4J, which complains on standard error if it has no provider. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-autolink</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/iface-audit.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/sisu/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- Only Jansi's builder of escape codes is used, and that needs no native code. -->
                  <artifact>org.fusesource.jansi:jansi</artifact>
                  <excludes>
                    <exclude>org/fusesource/jansi/internal/native/**</exclude>
                    <exclude>META-INF/native-image/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- The resolver's HTTP client needs only Base64. -->
                  <artifact>commons-codec:commons-codec</artifact>
                  <excludes>
                    <exclude>org/apache/commons/codec/cli/**</exclude>
                    <exclude>org/apache/commons/codec/digest/**</exclude>
                    <exclude>org/apache/commons/codec/language/**</exclude>
                    <exclude>org/apache/commons/codec/net/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- Nothing that could run a plugin is shipped. -->
                  <artifact>org.apache.maven:maven-core</artifact>
                  <includes>
                    <include>org/apache/maven/project/ProjectModelResolver.class</include>
                    <include>org/apache/maven/project/ProjectBuildingRequest*.class</include>
                    <include>org/apache/maven/project/ReactorModelPool*.class</include>
                  </includes>
                </filter>
                <filter>
                  <!-- These run only within Maven, for the plugin. -->
                  <artifact>dev.ifaceaudit:iface-audit-resolver</artifact>
                  <excludes>
                    <exclude>dev/ifaceaudit/resolver/RunningBuild*.class</exclude>
                    <exclude>dev/ifaceaudit/resolver/SessionModels*.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.ifaceaudit.cli.Main</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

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
