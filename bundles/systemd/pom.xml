<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pilotlight</groupId>
    <artifactId>pilotlight-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>io.pilotlight.systemd</artifactId>
  <name>Pilotlight systemd Notifications</name>
  <description>Tells systemd of readiness, the verdict and liveness</description>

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
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>
