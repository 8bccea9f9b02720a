package io.geodesica.site;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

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

    assertThatExactPgaRuns();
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
    assertThatExactPgaRuns();
  }

  @Test
  void isRefusedBesideAnOlderKnime() throws Exception {
    installKnime("5.7.0");

    P2.Result result = p2.direct(installation, Site.REPOSITORY, "-installIU", UNIT);

    assertThat(result.status()).isNotZero();
    assertThat(result.output()).contains("org.knime.core", "[5.8.0,6.0.0)");
    assertThat(installedVersions()).isEmpty();
  }

  /** On a cross with arms a > b, the geodesic follows the long arms and misses the short ones. */
  private void assertThatExactPgaRuns() throws Exception {
    double a = 0.9;
    double b = 0.3;
    double[][] cross = {
      {cos(a), sin(a), 0}, {cos(a), -sin(a), 0}, {cos(b), 0, sin(b)}, {cos(b), 0, -sin(b)}
    };

    Map<String, Object> result = probe(cross);

    assertThat((double) result.get("Variance")).isCloseTo(a * a / 2, within(1e-8));
    assertThat((double) result.get("Residual")).isCloseTo(b * b / 2, within(1e-8));
    assertThat(result).containsEntry("Converged", true).containsEntry("Stored components", 1);
    assertThat((String) result.get("Page"))
        .contains("d3js.org", "function drawReport", "Exact PGA");
  }

  /** Starts Equinox on the bundles that p2 has installed, and runs {@link Probe} there. */
  private Map<String, Object> probe(double[][] points) throws Exception {
    String classFile = Probe.class.getName().replace('.', '/') + ".class";
    byte[] code = Files.readAllBytes(Path.of("target/test-classes", classFile));
    Path fragment =
        Jars.bundle(
            folder,
            "probe",
            "1.0.0",
            "Fragment-Host: " + Site.BUNDLE + "\n",
            Map.of(classFile, code));
    Equinox equinox =
        new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("equinox").toString()));
    equinox.start();
    try {
      equinox.getBundleContext().installBundle(fragment.toUri().toString());
      Map<String, Bundle> bundles = new HashMap<>();
      for (Path jar : Site.list(installation.resolve("plugins"))) {
        Bundle bundle = equinox.getBundleContext().installBundle(jar.toUri().toString());
        bundles.put(bundle.getSymbolicName(), bundle);
      }
      Bundle geodesica = bundles.get(Site.BUNDLE);
      // These empty bundles lack the internal classes for the ports' views, as a later KNIME may.
      geodesica.start();
      assertThat(geodesica.getHeaders().get(Constants.BUNDLE_ACTIVATOR)).isNotNull();
      assertThat(geodesica.getState()).isEqualTo(Bundle.ACTIVE);
      assertThat(geodesica.loadClass(Host.class.getName())).isNotSameAs(Host.class);
      @SuppressWarnings("unchecked")
      var probe =
          (Function<double[][], Map<String, Object>>)
              geodesica.loadClass(Probe.class.getName()).getConstructor().newInstance();
      return probe.apply(points);
    } finally {
      equinox.stop();
      equinox.waitForStop(0);
    }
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
