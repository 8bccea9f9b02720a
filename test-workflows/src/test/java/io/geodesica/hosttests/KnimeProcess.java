package io.geodesica.hosttests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Starts an installation headless, with the built bundle and the checks added to it. */
record KnimeProcess(Installation installation, Path work) {
  private static final String CHECKS_BUNDLE = "io.geodesica.hosttests";
  private static final int TIME_LIMIT_MINUTES = 20;

  /** A class from each jar that the checks need. */
  private static final List<String> CHECKS_CLASS_PATH =
      List.of(
          KnimeProcess.class.getName(),
          "com.google.gson.Gson",
          "net.bytebuddy.ByteBuddy",
          "org.assertj.core.api.Assertions",
          "org.junit.jupiter.api.Test",
          "org.junit.jupiter.engine.JupiterTestEngine",
          "org.junit.jupiter.params.ParameterizedTest",
          "org.junit.platform.commons.JUnitException",
          "org.junit.platform.engine.TestEngine",
          "org.junit.platform.launcher.Launcher",
          "org.opentest4j.AssertionFailedError");

  Path log() {
    return work.resolve("knime.log");
  }

  /** Runs the checks to their end, giving them these system properties. */
  void run(Path plugin, Map<String, String> properties) throws Exception {
    List<String> command = new ArrayList<>(List.of(installation.java().toString()));
    command.addAll(installation.moduleOptions());
    properties.forEach((key, value) -> command.add("-D" + key + "=" + value));
    command.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "-Dknime.globaltimer.disable=true",
            // Saved workflows name their author.
            "-Duser.name=geodesica",
            "-Djava.io.tmpdir=" + Files.createDirectories(work.resolve("tmp")),
            "-cp",
            Path.of(installation.bundle("org.eclipse.osgi").location()).toString(),
            "org.eclipse.core.runtime.adaptor.EclipseStarter",
            "-install",
            installation.home().toString(),
            "-configuration",
            configuration(plugin).toString(),
            "-data",
            workspace().toString(),
            "-application",
            CHECKS_BUNDLE + ".checks",
            "-consoleLog"));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
    try {
      assertThat(process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES))
          .as("KNIME ends; see %s", log())
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
  }

  private Path workspace() throws IOException {
    Path workspace = work.resolve("workspace");
    write(
        workspace.resolve(
            ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs"),
        List.of(
            "eclipse.preferences.version=1",
            "knime.askedToSendStatistics=true",
            "knime.sendAnonymousStatistics=false"));
    return workspace;
  }

  private Path configuration(Path plugin) throws Exception {
    Path configuration = work.resolve("configuration");
    Path list = configuration.resolve(Installation.BUNDLES_INFO);
    List<Installation.Bundle> bundles = new ArrayList<>(installation.bundles());
    try (JarFile jar = new JarFile(plugin.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      bundles.add(
          new Installation.Bundle("io.geodesica.knime", version, plugin.toUri(), "4", false));
    }
    bundles.add(
        new Installation.Bundle(CHECKS_BUNDLE, "1.0.0", checksBundle().toUri(), "4", false));
    write(
        list,
        Stream.concat(
                Stream.of("#encoding=UTF-8", "#version=1"),
                bundles.stream().map(Installation.Bundle::line))
            .toList());

    Path configurator =
        Path.of(installation.bundle("org.eclipse.equinox.simpleconfigurator").location());
    Properties config = new Properties();
    config.setProperty("osgi.bundles", "reference:file:" + configurator + "@1:start");
    config.setProperty("osgi.bundles.defaultStartLevel", "4");
    config.setProperty(
        "org.eclipse.equinox.simpleconfigurator.configUrl", "file:" + Installation.BUNDLES_INFO);
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      config.store(out, null);
    }
    return configuration;
  }

  /** A bundle that only points to the compiled checks and their libraries. */
  private Path checksBundle() throws Exception {
    Path bundle = work.resolve(CHECKS_BUNDLE);
    StringJoiner classPath = new StringJoiner(",");
    for (String name : CHECKS_CLASS_PATH) {
      classPath.add(
          "\"external:"
              + Signatures.origin(Class.forName(name)).toString().replace('\\', '/')
              + "\"");
    }
    write(
        bundle.resolve("META-INF/MANIFEST.MF"),
        List.of(
            "Bundle-ManifestVersion: 2",
            "Bundle-SymbolicName: " + CHECKS_BUNDLE + ";singleton:=true",
            "Bundle-Version: 1.0.0",
            "Require-Bundle: org.eclipse.core.runtime,org.knime.core,org.knime.core.ui",
            "Import-Package: org.apache.commons.lang3.function",
            "Bundle-ClassPath: " + classPath));
    write(
        bundle.resolve("plugin.xml"),
        List.of(
            "<plugin><extension id='checks' point='org.eclipse.core.runtime.applications'>",
            "<application><run class='io.geodesica.hosttests.inside.Application'/></application>",
            "</extension></plugin>"));
    return bundle;
  }

  private static void write(Path file, List<String> lines) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, lines);
  }
}
