package io.geodesica.site;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Runs p2's own applications, the code behind KNIME's installer, in an Equinox process. */
final class P2 {
  private static final Pattern BUNDLE =
      Pattern.compile(
          "org\\.eclipse\\.(equinox|core|ecf|osgi\\.).*|org\\.osgi\\.(service|util).*"
              + "|org\\.apache\\.felix\\.scr.*|org\\.ow2\\.sat4j.*|xz-.*|bc.*-jdk18on.*");
  private static final Pattern LAUNCHER = Pattern.compile("org\\.eclipse\\.osgi-.*|test-classes");

  private final Path home;

  record Result(int status, String output) {
    void assertSuccess() {
      assertThat(status).as(output).isZero();
    }
  }

  /** Equinox's own main method leaves the framework running when the application is done. */
  static final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) throws Exception {
      System.exit((Integer) EclipseStarter.run(arguments, null));
    }
  }

  P2(Path home) throws IOException {
    this.home = Files.createDirectories(home);
    String bundles = jars(BUNDLE).map(P2::entry).collect(joining(","));
    Files.writeString(
        home.resolve("config.ini"),
        """
        osgi.bundles=%s
        org.osgi.framework.bootdelegation=javax.*,org.xml.*,org.w3c.*
        eclipse.consoleLog=true
        eclipse.p2.data.area=@config.dir/p2
        """
            .formatted(bundles));
  }

  /** Makes a repository of the jars in the folder's {@code plugins} and {@code features}. */
  URI publish(Path source) throws IOException, InterruptedException {
    URI repository = source.resolve("repository").toUri();
    run(
            "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
            List.of(
                "-source",
                source.toString(),
                "-metadataRepository",
                repository.toString(),
                "-artifactRepository",
                repository.toString(),
                "-publishArtifacts"))
        .assertSuccess();
    return repository;
  }

  /** Changes an installation, from one repository, with director options such as -installIU. */
  Result direct(Path installation, URI repository, String... changes)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(changes));
    arguments.addAll(
        List.of(
            "-repository", repository.toString(),
            "-destination", installation.toString(),
            "-bundlepool", installation.toString(),
            "-profile", "KNIMEProfile",
            "-profileProperties", "org.eclipse.update.install.features=true"));
    return run("org.eclipse.equinox.p2.director", arguments);
  }

  private Result run(String application, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                jars(LAUNCHER).map(Path::toString).collect(joining(File.pathSeparator)),
                Launcher.class.getName(),
                "-configuration",
                home.toString(),
                "-data",
                home.resolve("data").toString(),
                "-application",
                application));
    command.addAll(arguments);
    Path log = home.resolve("output.txt");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", application).isTrue();
      return new Result(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String entry(Path jar) {
    boolean fragment = jar.getFileName().toString().contains("compatibility.state");
    return "reference:file:" + jar.toString().replace('\\', '/') + (fragment ? "" : "@start");
  }

  private static Stream<Path> jars(Pattern name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(Path::of)
        .filter(jar -> name.matcher(jar.getFileName().toString()).matches());
  }
}
