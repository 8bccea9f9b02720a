package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reader clicks and types in the manual. */
class ManualTest {
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|src=\")(?!https?:)([^\\s\")#]*)(?:#([^)]+))?[\")]");

  @ParameterizedTest
  @MethodSource("io.geodesica.cli.Manual#pages")
  void linksLeadToAFileAndItsHeading(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("a link in %s", page).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Manual.ROOT.resolve("README.md"));

    assertThat(Manual.pages())
        .filteredOn(page -> !readme.contains("(docs/" + page.getFileName() + ") |"))
        .containsExactly(Manual.ROOT.resolve("README.md"));
  }

  /** The studies' commands have a test of their own. */
  @Test
  void commandsOnTheExamplesRun(@TempDir Path folder) throws IOException {
    for (Path page : Manual.pages()) {
      if (!page.endsWith("studies.md")) {
        Manual.commands(page).stream()
            .filter(command -> command.contains(" examples/"))
            .forEach(command -> Manual.run(command, folder).assertSuccess());
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\p{L}\\d -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
