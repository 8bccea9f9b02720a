<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>geodesica-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>geodesica-test-workflows</artifactId>
  <name>Geodesica tests in KNIME</name>
  <description>Runs the built bundle in the KNIME installation that -Dknime.home names</description>

  <dependencies>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>io.geodesica.knime</artifactId>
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
            <geodesica.bundle>${project.basedir}/../plugin/target/io.geodesica.knime-${project.version}.jar</geodesica.bundle>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
