<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>geodesica-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>io.geodesica.knime.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Geodesica feature</name>

  <dependencies>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>io.geodesica.knime</artifactId>
    </dependency>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>knime-api-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>knime-api-core-ui</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
