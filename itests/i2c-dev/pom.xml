<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pilotlight</groupId>
    <artifactId>pilotlight-itests</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>pilotlight-itests-i2c-dev</artifactId>
  <name>Pilotlight i2c-dev Tests</name>
  <description>The real system calls: on a fake i2c-dev node, on Debian's kernel and on ARM</description>

  <properties>
    <debian.cache>${user.home}/.cache/pilotlight/debian</debian.cache>
    <test.timeout.seconds>900</test.timeout.seconds>
    <!-- Each profile adds its tests, so that both can be given. No test has the tag "off". -->
    <system.tags>off</system.tags>
    <vm.tags>off</vm.tags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>pilotlight-itests-distribution</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- The compiler looks for the annotations of the components that these tests construct. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>io.pilotlight.bus.pi4j</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>io.pilotlight.bus.sim</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.pilotlight</groupId>
      <artifactId>io.pilotlight.spi</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.configadmin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>${scr.api.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <configuration>
            <groups>${system.tags} | ${vm.tags}</groups>
            <systemPropertyVariables>
              <debian.cache>${debian.cache}</debian.cache>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Needs root, /dev/fuse, Python, gcc, QEMU and apt: see docs/buses.md. -->
    <profile>
      <id>system</id>
      <properties>
        <system.tags>!vm</system.tags>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The virtual machine that takes minutes. Needs QEMU for ARM, cpio and apt. -->
    <profile>
      <id>vm</id>
      <properties>
        <vm.tags>vm</vm.tags>
        <test.timeout.seconds>1800</test.timeout.seconds>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
