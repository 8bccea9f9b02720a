<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>knime-api</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>knime-api-core-ui</artifactId>
  <packaging>bundle</packaging>
  <name>KNIME signatures: org.knime.core.ui</name>

  <properties>
    <knime.bundle>org.knime.core.ui</knime.bundle>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>knime-api-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
