package io.geodesica.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Of KNIME, p2 sees only names and versions, so two empty bundles take its place. */
class InstallIT {
  private static final String UNIT = Site.FEATURE + ".feature.group";
  private static final List<String> KNIME = List.of("org.knime.core", "org.knime.core.ui");

  @TempDir private Path folder;
  private Path installation;
  private P2 p2;

  @BeforeEach
  void configureP2() throws Exception {
    installation = folder.resolve("knime");
    p2 = new P2(folder.resolve("p2"));
  }

  @Test
  void installsAndRunsTheEmbeddedCore() throws Exception {
    installKnime("5.8.0");

    p2.direct(installation, Site.REPOSITORY, "-installIU", UNIT).assertSuccess();

    assertThat(installedVersions()).hasSize(1);
  }

  @Test
  void replacesAnEarlierRelease() throws Exception {
    installKnime("5.12.0");
    Path earlier = folder.resolve("earlier");
    Jars.emptyBundle(earlier, Site.BUNDLE, "0.0.1");
    Jars.feature(earlier, Site.FEATURE, Site.BUNDLE, "0.0.1");
    p2.direct(installation, p2.publish(earlier), "-installIU", UNIT).assertSuccess();
    assertThat(installedVersions()).containsExactly("0.0.1");

    p2.direct(installation, Site.REPOSITORY, "-uninstallIU", UNIT, "-installIU", UNIT)
        .assertSuccess();

    assertThat(installedVersions()).hasSize(1).doesNotContain("0.0.1");
  }

  @Test
  void isRefusedBesideAnOlderKnime() throws Exception {
    installKnime("5.7.0");

    P2.Result result = p2.direct(installation, Site.REPOSITORY, "-installIU", UNIT);

    assertThat(result.status()).isNotZero();
    assertThat(result.output()).contains("org.knime.core", "[5.8.0,6.0.0)");
    assertThat(installedVersions()).isEmpty();
  }

  private void installKnime(String version) throws Exception {
    Path source = folder.resolve("knime-site");
    for (String bundle : KNIME) {
      Jars.emptyBundle(source, bundle, version);
    }
    URI repository = p2.publish(source);
    p2.direct(installation, repository, "-installIU", String.join(",", KNIME)).assertSuccess();
  }

  private List<String> installedVersions() throws Exception {
    return Site.names(installation.resolve("plugins")).stream()
        .filter(jar -> jar.startsWith(Site.BUNDLE + "_"))
        .map(jar -> jar.replaceAll(".*_|\\.jar$", ""))
        .toList();
  }
}
