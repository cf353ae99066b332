<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>io.pilotlight.dbus</artifactId>
  <name>Pilotlight D-Bus Sources</name>
  <description>Signal sources for systemd units and D-Bus properties</description>

  <dependencies>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>io.pilotlight.api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>io.pilotlight.spi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>io.pilotlight.common</artifactId>
    </dependency>
    <!-- Embedded; see bnd.bnd. -->
    <dependency>
      <groupId>com.github.hypfvieh</groupId>
      <artifactId>dbus-java-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.github.hypfvieh</groupId>
      <artifactId>dbus-java-transport-native-unixsocket</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
