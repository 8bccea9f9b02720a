<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>geodesica-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>geodesica-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Geodesica update site</name>

  <dependencies>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>io.geodesica.knime.feature</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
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
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>licences</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/repository</outputDirectory>
              <resources>
                <resource>
                  <directory>..</directory>
                  <includes>
                    <include>LICENSE</include>
                    <include>THIRD-PARTY-NOTICES.txt</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
