<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.geodesica</groupId>
    <artifactId>geodesica-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>io.geodesica.knime</artifactId>
  <packaging>bundle</packaging>
  <name>Geodesica for KNIME</name>
  <description>The nodes and ports, with the core and its libraries inside</description>

  <dependencies>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>geodesica-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>knime-api-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.geodesica</groupId>
      <artifactId>knime-api-core-ui</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.19.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>io.geodesica.knime;singleton:=true</Bundle-SymbolicName>
            <Bundle-Vendor>Geodesica</Bundle-Vendor>
            <Bundle-Activator>io.geodesica.knime.adapter.Activator</Bundle-Activator>
            <Bundle-ActivationPolicy>lazy</Bundle-ActivationPolicy>
            <Require-Bundle>
              org.knime.core;bundle-version="[5.8.0,6.0.0)",
              org.knime.core.ui;bundle-version="[5.8.0,6.0.0)",
              org.knime.filehandling.core;resolution:=optional
            </Require-Bundle>
            <!-- Private copies of the libraries cannot clash with those of KNIME or other extensions. -->
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <Import-Package>org.osgi.framework;resolution:=optional,!*</Import-Package>
            <Export-Package>!*</Export-Package>
            <Private-Package>io.geodesica.knime.*</Private-Package>
            <Include-Resource>
              {maven-resources},
              META-INF/LICENSE=${project.basedir}/../LICENSE,
              META-INF/THIRD-PARTY-NOTICES.txt=${project.basedir}/../THIRD-PARTY-NOTICES.txt
            </Include-Resource>
            <!-- p2 offers an update only if the version has grown. -->
            <_snapshot>${maven.build.timestamp}</_snapshot>
            <!-- The libraries' classes for later Java versions are not needed, and knime-api has the signatures of file handling in another bundle. -->
            <_fixupmessages>Classes found in the wrong directory,Host org.knime.filehandling.core</_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
