package io.geodesica.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script")
class LauncherIT {
  @TempDir private Path folder;

  /** One story, since each step needs the build that the first one pays for. */
  @Test
  void buildsAFreshCheckoutOnceAndAgainWhenItChanges() throws Exception {
    Path checkout = folder.resolve("a checkout");
    copySources(Run.EXAMPLES.getParent(), checkout);
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/geodesica"));
    List<String> launcher = List.of(link.toString());
    Processes processes = new Processes(Files.createDirectory(folder.resolve("elsewhere")));

    Run first = processes.run(launcher, Run.onExample("mean", "torus", Path.of("my results")));
    first.assertSuccess();
    assertThat(first.errors()).startsWith("Building Geodesica").hasLineCount(1);
    assertThat(Run.first(folder.resolve("elsewhere/my results/mean.csv"), "u"))
        .isCloseTo(0.31783932, within(1e-6));

    assertThat(checkout.resolve("cli/target/launcher/classes.jsa")).isNotEmptyFile();

    Run second = processes.run(launcher, "mean");
    second.assertBadInput("--manifold");
    assertThat(second.errors()).doesNotContain("Building");

    Files.writeString(checkout.resolve("cli/src/main/java/Broken.java"), "not Java");
    Run third = processes.run(launcher, "--help");
    assertThat(third.status()).isEqualTo(1);
    assertThat(third.errors()).contains("Broken.java", "The build failed");
  }

  private static void copySources(Path from, Path to) throws IOException {
    Files.walkFileTree(
        from,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
              throws IOException {
            if (directory.endsWith("target") || directory.endsWith(".git")) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectory(to.resolve(from.relativize(directory)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(file, to.resolve(from.relativize(file)), COPY_ATTRIBUTES);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
