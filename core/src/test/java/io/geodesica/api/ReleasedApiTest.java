package io.geodesica.api;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that were written against the release must still compile and run. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

  @Test
  void nothingReleasedIsGoneOrChanged() throws IOException {
    assertThat(breaks(Listing.of(Path.of("target/classes")))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0009 builtIn              | 0009 named                           | builtIn
          0001 dimension ()I        | 0001 dimension ()J                   | dimension
          4019 GLOBE                | 4019 EARTH                           | GLOBE
          analysis/Scorer           | analysis/Grader                      | Scorer
          0001 constants            | 0009 constants                       | constants
          0401 rowCount ()I -       | '0401 rowCount ()I -\nmethod 0401 id ()I -' | id()
          <Lio/geodesica/manifold/BuiltIn$Factor;> | <Ljava/lang/String;>  | factors
          """)
  void aBreakIsNoticed(String before, String after, String named) throws IOException {
    assertThat(breaks(Files.readString(RELEASED).replace(before, after))).contains(named);
  }

  /** What japicmp holds against a listing, or nothing. */
  private static String breaks(String listing) throws IOException {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    List<JApiClass> broken = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(new JarArchiveComparatorOptions())
            .compare(archive(Files.readString(RELEASED), "released"), archive(listing, "now"))) {
      if (!type.isBinaryCompatible() || !type.isSourceCompatible()) {
        broken.add(type);
      }
    }
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
  }

  private static JApiCmpArchive archive(String listing, String name) throws IOException {
    return new JApiCmpArchive(Listing.jar(listing), "0", name);
  }
}
