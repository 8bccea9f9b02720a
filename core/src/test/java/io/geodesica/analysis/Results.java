package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An outcome as cells, checked against the layouts that were promised. */
public record Results(Outcome outcome, Table input) {
  public static Results of(Analysis analysis, ManifoldDefinition definition, Table input) {
    Outcome outcome = analysis.run(definition, input, Host.plain(2));
    assertThat(outcome.tables())
        .zipSatisfy(
            analysis.layouts(definition, input.columns()),
            (table, promised) -> {
              if (analysis.openTables().contains(promised.name())) {
                assertThat(table.layout().columns()).containsSubsequence(promised.columns());
              } else {
                assertThat(table.layout()).isEqualTo(promised);
              }
            });
    return new Results(outcome, input);
  }

  public static Results of(ModelAnalysis analysis, PgaModel model, Table input) {
    Outcome outcome = analysis.run(model, input, Host.plain(2));
    assertThat(outcome.tables().stream().map(ResultTable::layout))
        .containsExactlyElementsOf(analysis.layouts(model.spec(), input.columns()));
    return new Results(outcome, input);
  }

  public static Results mean(ManifoldDefinition definition, Table input) {
    return of(new KarcherMeanAnalysis(RowSettings.DEFAULT, null), definition, input);
  }

  public static Results linearized(ManifoldDefinition definition, Table input, int components) {
    return of(new LinearizedPgaAnalysis(settings(components)), definition, input);
  }

  public static Results exact(
      ManifoldDefinition definition, Table input, int components, Objective objective) {
    return of(new ExactPgaAnalysis(settings(components), objective), definition, input);
  }

  public static PgaSettings settings(int components) {
    return new PgaSettings(RowSettings.DEFAULT, components, BasePoint.mean());
  }

  public PgaModel model() {
    return outcome.model().orElseThrow();
  }

  /** The columns whose names match a pattern, as the input of another analysis. */
  public TextTable asInput(String table, String pattern) {
    List<String> header = names(table).stream().filter(name -> name.matches(pattern)).toList();
    return TextTable.of(String.join(",", header), matrix(table, pattern));
  }

  public List<String> warnings() {
    return outcome.warnings();
  }

  /** The new cells of each row; null stands for a missing one. */
  public List<List<Object>> cells(String table) {
    ResultTable result = table(table);
    List<List<Object>> rows = new ArrayList<>();
    Map<String, List<String>> labels = new HashMap<>();
    for (int row = 0; row < result.rowCount(); row++) {
      List<Object> cells = new ArrayList<>();
      result.writeRow(
          row, new Collector(cells, name -> labels.computeIfAbsent(name, input::labels)));
      assertThat(cells).hasSameSizeAs(result.layout().columns());
      rows.add(cells);
    }
    return rows;
  }

  public List<String> names(String table) {
    return table(table).layout().columns().stream().map(Column::name).toList();
  }

  public List<Object> column(String table, String name) {
    assertThat(names(table)).contains(name);
    int place = names(table).indexOf(name);
    return cells(table).stream().map(row -> row.get(place)).toList();
  }

  public double[] numbers(String table, String name) {
    return column(table, name).stream().mapToDouble(cell -> (Double) cell).toArray();
  }

  public double number(String table, String name) {
    return numbers(table, name)[0];
  }

  /** For each row, the numbers in the columns whose names match a pattern. */
  public double[][] matrix(String table, String pattern) {
    List<String> names = names(table);
    int[] places =
        IntStream.range(0, names.size()).filter(i -> names.get(i).matches(pattern)).toArray();
    assertThat(places).isNotEmpty();
    return cells(table).stream()
        .map(row -> IntStream.of(places).mapToDouble(i -> (Double) row.get(i)).toArray())
        .toArray(double[][]::new);
  }

  /** The coordinates of an analysis of one mean. */
  public double[] mean() {
    return matrix("mean", "(?!Frechet variance|Rows|Converged).*")[0];
  }

  public double[][] directions() {
    return matrix("components", "Direction .*");
  }

  private ResultTable table(String name) {
    return outcome.tables().stream()
        .filter(table -> table.layout().name().equals(name))
        .findAny()
        .orElseThrow();
  }

  private record Collector(List<Object> cells, Function<String, List<String>> labels)
      implements CellSink {
    @Override
    public void number(double value) {
      cells.add(value);
    }

    @Override
    public void integer(int value) {
      cells.add(value);
    }

    @Override
    public void bool(boolean value) {
      cells.add(value);
    }

    @Override
    public void text(String value) {
      cells.add(value);
    }

    @Override
    public void copy(int inputRow, String inputColumn) {
      cells.add(labels.apply(inputColumn).get(inputRow));
    }

    @Override
    public void missing() {
      cells.add(null);
    }
  }
}
