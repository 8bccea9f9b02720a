<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>geodesica-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>geodesica-install-test</artifactId>
  <name>Geodesica installation test</name>
  <description>Installs the update site with the p2 director and runs the bundle in Equinox</description>

  <dependencies>
    <!-- Only so that the site is built first. -->
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>geodesica-update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <!-- Brings a matching set of the Equinox and p2 bundles, which the build has loaded anyway. -->
    <dependency>
      <groupId>org.eclipse.tycho</groupId>
      <artifactId>tycho-core</artifactId>
      <version>${tycho.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <geodesica.site>${project.basedir}/../target/geodesica-update-site-${project.version}.zip</geodesica.site>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
