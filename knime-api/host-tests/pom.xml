<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>knime-api</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>knime-api-host-tests</artifactId>
  <name>KNIME signatures: host tests</name>
  <description>The types that only the host tests use, out of the plugin's reach</description>

  <dependencies>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>knime-api-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.18.0</version>
    </dependency>
  </dependencies>
</project>
