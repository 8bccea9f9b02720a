<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>geodesica-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>knime-api</artifactId>
  <packaging>pom</packaging>
  <name>KNIME signatures</name>
  <description>The KNIME names that the plugin uses, to compile against and never to ship</description>

  <modules>
    <module>core</module>
    <module>core-ui</module>
    <module>host-tests</module>
  </modules>

  <properties>
    <!-- The shapes are KNIME's and there is no behaviour, so Error Prone has nothing to judge. -->
    <errorprone>-Xplugin:ErrorProne -XepDisableAllChecks</errorprone>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.apache.felix</groupId>
          <artifactId>maven-bundle-plugin</artifactId>
          <configuration>
            <instructions>
              <!-- KNIME's own name and oldest supported version, so that the feature resolves. -->
              <Bundle-SymbolicName>${knime.bundle}</Bundle-SymbolicName>
              <Bundle-Version>5.8.0</Bundle-Version>
              <Export-Package>{local-packages}</Export-Package>
              <Import-Package>!*</Import-Package>
            </instructions>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
