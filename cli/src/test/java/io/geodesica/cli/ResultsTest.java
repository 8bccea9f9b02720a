package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.Host;
import io.geodesica.analysis.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final String INPUT = "--input=../core/src/test/resources/cases/hard/small-faults/";

  @TempDir private Path out;

  @Test
  void equalNumbersAreOneGroup() throws IOException {
    Run.line("mean --manifold=euclidean(1) --columns=x --group=g", out, INPUT + "groups.csv")
        .assertSuccess();
    assertThat(Run.column(out.resolve("mean.csv"), "Rows")).containsExactly("3");
  }

  @Test
  void matricesOfAnySizeGetTheirTablesAndPage() throws IOException {
    Run run = Run.line("linearized-pga --manifold=spd(2)", out, INPUT + "spd-report.csv");
    run.assertSuccess();
    assertThat(run.errors()).doesNotContain("could not be drawn");
    assertThat(Run.column(out.resolve("scores.csv"), "Status")).containsOnly("OK");
  }

  @Test
  void aFailureInDrawingCostsNoTable() throws IOException {
    Results results = new Results(out, Host.plain(1));
    Layout table = new Layout("table", Layout.Rows.OWN, Map.of(), List.of());
    results.add(table, file -> Files.writeString(file, "x"));
    results.add(
        () -> {
          throw new ArithmeticException("No scale fits");
        });
    results.write();

    assertThat(out.resolve("table.csv")).hasContent("x");
    assertThat(results.warnings()).singleElement().asString().contains("page could not be drawn");
  }
}
