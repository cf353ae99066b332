<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="pilotlight-${project.version}">

  <!-- What the KAR installs by itself, in one step so that no driver starts twice. It opens no port. -->
  <feature name="pilotlight" version="${project.version}" description="All drivers, real buses, signals and commands">
    <feature version="${project.version}">pilotlight-is31fl3196a</feature>
    <feature version="${project.version}">pilotlight-is31fl3216a</feature>
    <feature version="${project.version}">pilotlight-is31fl3716</feature>
    <feature version="${project.version}">pilotlight-linux</feature>
    <feature version="${project.version}">pilotlight-gpio</feature>
    <feature version="${project.version}">pilotlight-pi4j</feature>
    <feature version="${project.version}">pilotlight-signals</feature>
    <feature version="${project.version}">pilotlight-shell</feature>
  </feature>

  <feature name="pilotlight-core" version="${project.version}" description="Lights, effects and what the drivers share" install="manual">
    <feature>scr</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.api/${project.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.spi/${project.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.chip.support/${project.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.effects/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-is31fl3196a" version="${project.version}" description="Driver of the IS31FL3196A" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.chip.is31fl3196a/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-is31fl3216a" version="${project.version}" description="Driver of the IS31FL3216A" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.chip.is31fl3216a/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-is31fl3716" version="${project.version}" description="Driver of the IS31FL3716" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.chip.is31fl3716/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-linux" version="${project.version}" description="The kernel's LEDs as a chip" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.chip.linux/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-gpio" version="${project.version}" description="LEDs on GPIO lines as a chip" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.chip.gpio/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-pi4j" version="${project.version}" description="Real I2C buses and GPIO lines" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle dependency="true">mvn:net.java.dev.jna/jna/${jna.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.bus.pi4j/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-signals" version="${project.version}" description="Named conditions, and their sources" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.signals/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-shell" version="${project.version}" description="The pilotlight:* commands" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <feature>shell</feature>
    <bundle dependency="true">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.shell/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-simulator" version="${project.version}" description="Simulated buses and chips" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.bus.sim/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-http" version="${project.version}" description="The HTTP API and metrics" install="manual">
    <feature version="${project.version}">pilotlight-core</feature>
    <feature>http</feature>
    <feature>http-whiteboard</feature>
    <bundle dependency="true">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <!-- It makes the legend, and does nothing else without pilotlight.conf. -->
    <bundle>mvn:io.pilotlight/io.pilotlight.config/${project.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.http/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-webconsole" version="${project.version}" description="The web console page" install="manual">
    <feature version="${project.version}">pilotlight-http</feature>
    <feature>webconsole</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.webconsole/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-mqtt" version="${project.version}" description="The MQTT bridge" install="manual">
    <feature version="${project.version}">pilotlight-signals</feature>
    <bundle dependency="true">mvn:com.google.code.gson/gson/${gson.version}</bundle>
    <bundle dependency="true">mvn:org.eclipse.paho/org.eclipse.paho.client.mqttv3/${paho.version}</bundle>
    <bundle>mvn:io.pilotlight/io.pilotlight.mqtt/${project.version}</bundle>
  </feature>

  <feature name="pilotlight-dbus" version="${project.version}" description="Signal sources for systemd units and D-Bus properties" install="manual">
    <feature version="${project.version}">pilotlight-signals</feature>
    <bundle>mvn:io.pilotlight/io.pilotlight.dbus/${project.version}</bundle>
  </feature>
</features>
