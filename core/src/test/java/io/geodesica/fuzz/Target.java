package io.geodesica.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.BadInputException;
import io.geodesica.TextTable;
import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.PgaReconstructAnalysis;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Graph;
import io.geodesica.formula.Parser;
import io.geodesica.formula.Phrase;
import io.geodesica.formula.Program;
import io.geodesica.formula.Scope;
import io.geodesica.landmarks.Specimens;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The parsers of untrusted text. Each refuses it, or gives something that can be stored and used.
 */
public enum Target {
  FORMULA,
  MANIFOLD,
  MODEL,
  REPORT,
  LANDMARKS;

  /** Jazzer's entry point, which {@code core/fuzz} runs. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    valueOf(System.getProperty("geodesica.fuzz").toUpperCase(Locale.ROOT)).accept(bytes);
  }

  void accept(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    switch (this) {
      case FORMULA -> {
        read("equation: " + text);
        read("embedding: " + text);
        read("metric: " + text);
        read("equation: x = y\ndomain: " + text);
        read("equation: x = y\nconstant: " + text);
        compile(text);
      }
      case MANIFOLD -> unlessRefused(() -> ManifoldDefinition.parse(text)).ifPresent(Target::use);
      case MODEL -> unlessRefused(() -> PgaModel.fromJson(text)).ifPresent(Target::use);
      case REPORT -> unlessRefused(() -> Report.fromJson(text)).ifPresent(Target::use);
      case LANDMARKS -> {
        // The ending chooses the parser for a text that shows no format.
        for (String name : List.of("a.tps", "a.nts", "a.fcsv", "a.mrk.json")) {
          unlessRefused(() -> Specimens.read(name, text)).ifPresent(Target::use);
        }
        asTable(text)
            .flatMap(table -> unlessRefused(() -> Specimens.read(table, LongForm.GUESSED)))
            .ifPresent(Target::use);
      }
    }
  }

  private static void read(String lines) {
    unlessRefused(() -> ManifoldDefinition.parse("coordinates: x, y\n" + lines))
        .ifPresent(Target::use);
  }

  private static void compile(String text) {
    Graph graph = new Graph();
    Scope scope = new Scope(graph);
    List<Expression> variables = graph.variables(0, 3);
    for (int i = 0; i < 3; i++) {
      scope.define("Test", "xyz".substring(i, i + 1), variables.get(i));
    }
    unlessRefused(() -> Parser.parse(Phrase.of("Formula", text), scope).expression())
        .ifPresent(
            function -> {
              Program rate =
                  Program.compile(Derivatives.along(List.of(function), variables, variables));
              assertThat(rate.evaluate(1, 2, 3)).hasSize(1);
            });
  }

  private static void use(ManifoldDefinition definition) {
    ManifoldDefinition stored = ManifoldDefinition.parse(definition.text());
    assertThat(stored.summary()).isEqualTo(definition.summary());
    assertThat(stored.understood()).isEqualTo(definition.understood());
  }

  private static void use(PgaModel model) {
    assertThat(PgaModel.fromJson(model.toJson()).toJson()).isEqualTo(model.toJson());
    Results modes =
        Results.of(
            new PgaReconstructAnalysis(List.of(), UnusableRows.LEAVE_OUT), model, Table.empty());
    List<String> columns = model.spec().columns();
    List<List<String>> points =
        modes.cells("modes").stream()
            .map(
                row ->
                    row.subList(2, 2 + columns.size()).stream()
                        .map(cell -> cell == null ? "" : cell.toString())
                        .toList())
            .toList();
    PgaApplyAnalysis apply = new PgaApplyAnalysis(RowSettings.DEFAULT, 1, true);
    unlessRefused(() -> Results.of(apply, model, new TextTable(columns, points)))
        .ifPresent(scores -> assertThat(scores.cells("scores")).hasSameSizeAs(points));
  }

  private static void use(Report report) {
    // The page holds this text inside a script element, which a bracket could close.
    String json = report.toJson();
    assertThat(json).doesNotContain("<").isEqualTo(Report.fromJson(json).toJson());
  }

  /** Only what a host could hold: full rows under distinct names. */
  private static Optional<TextTable> asTable(String text) {
    return Optional.of(text)
        .filter(all -> all.matches("[\\w,\\n-]+") && !all.isBlank())
        .map(TextTable::of)
        .filter(table -> Set.copyOf(table.header()).size() == table.header().size())
        .filter(table -> table.rows().stream().allMatch(row -> row.size() == table.header().size()))
        .filter(table -> table.rows().stream().flatMap(List::stream).allMatch(Target::isCell));
  }

  private static boolean isCell(String cell) {
    return cell.matches("|-?\\d+|[a-zA-Z]\\w*");
  }

  private static void use(Specimens specimens) {
    assertThat(specimens.results().names("landmarks")).contains("x1", "y1").doesNotHaveDuplicates();
    assertThat(specimens.results().cells("landmarks")).isNotEmpty();
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (BadInputException e) {
      assertThat(e.getMessage()).isNotBlank();
      return Optional.empty();
    }
  }
}
