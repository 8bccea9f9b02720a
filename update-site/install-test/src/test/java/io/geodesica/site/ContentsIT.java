package io.geodesica.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContentsIT {
  @AutoClose private FileSystem site;
  @AutoClose private FileSystem bundle;

  @BeforeEach
  void open() throws IOException {
    site = FileSystems.newFileSystem(Site.ZIP);
    bundle = FileSystems.newFileSystem(Site.list(site.getPath("plugins")).get(0));
  }

  @Test
  void shipsTheFeatureAndTheBundleAndNothingUnderKnimesName() throws IOException {
    assertThat(Site.names(site.getPath("features")))
        .singleElement()
        .asString()
        .startsWith(Site.FEATURE + "_");
    assertThat(Site.names(site.getPath("plugins")))
        .singleElement()
        .asString()
        .startsWith(Site.BUNDLE + "_");
    assertThat(bundle.getPath("org")).doesNotExist();
    assertThat(Site.names(bundle.getPath("lib"))).noneMatch(jar -> jar.contains("knime"));
  }

  @Test
  void siteAndBundleCarryTheLicence() throws IOException {
    assertThat(Files.readString(site.getPath("LICENSE")))
        .contains("Apache License", "Version 2.0")
        .isEqualTo(Files.readString(bundle.getPath("META-INF/LICENSE")));
  }

  @Test
  void noticesNameEveryEmbeddedLibrary() throws IOException {
    Path notices = site.getPath("THIRD-PARTY-NOTICES.txt");
    String[] libraries =
        Site.names(bundle.getPath("lib")).stream()
            .filter(jar -> !jar.startsWith("geodesica"))
            .map(jar -> "[" + jar.replaceFirst("-\\d.*", "") + "]")
            .toArray(String[]::new);

    assertThat(libraries).isNotEmpty();
    assertThat(Files.readString(notices))
        .contains(libraries)
        .isEqualTo(Files.readString(bundle.getPath("META-INF/THIRD-PARTY-NOTICES.txt")));
  }
}
