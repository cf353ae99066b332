<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pilotlight</groupId>
    <artifactId>pilotlight-itests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>pilotlight-itests-usage</artifactId>
  <name>Pilotlight Usage Tests</name>
  <description>Tests the built distribution as a user would</description>

  <dependencies>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>pilotlight-itests-distribution</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.cm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <excludedGroups>${excluded.tags}</excludedGroups>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <properties>
    <excluded.tags>system,vm</excluded.tags>
  </properties>

  <profiles>
    <profile>
      <id>system</id>
      <properties>
        <excluded.tags>vm</excluded.tags>
        <test.timeout.seconds>900</test.timeout.seconds>
      </properties>
    </profile>
  </profiles>
</project>
