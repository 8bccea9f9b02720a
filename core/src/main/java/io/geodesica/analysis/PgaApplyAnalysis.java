package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.TableColumns;
import java.util.List;
import java.util.Optional;

/**
 * Scores new rows with a fitted model. Gives the table {@code scores}.
 *
 * @param rows without columns, those of the model are looked for first; weights play no part
 * @param components how many of the first components to use, or {@link #ALL_COMPONENTS}
 * @param projectedPoint whether to add the point that the scores stand for
 */
public record PgaApplyAnalysis(RowSettings rows, int components, boolean projectedPoint)
    implements ModelAnalysis {
  public static final int ALL_COMPONENTS = Integer.MAX_VALUE;

  public PgaApplyAnalysis {
    if (components < 1) {
      throw new BadInputException("The number of components is " + components + ". Use 1 or more.");
    }
    rows = new RowSettings(rows.columns(), null, rows.unusableRows(), rows.tolerance());
  }

  @Override
  public List<Layout> layouts(ModelSpec model, List<Column> input) {
    columns(model, input);
    LayoutBuilder scores =
        LayoutBuilder.appendedTo(input, "scores")
            .numbers(model.scoreNames(scores(model)))
            .numbers("Distance");
    if (projectedPoint) {
      scores.numbers(model.pointColumns().pointNames("Projected"));
    }
    return List.of(scores.status().build());
  }

  /** Scores the table as one chunk. For constant memory, use {@link #open}. */
  @Override
  public Outcome run(PgaModel model, Table input, Host host) {
    Scorer scorer = open(model, input.columns());
    ResultTable scores = scorer.score(input, host);
    return new Outcome(List.of(scores), scorer.finish(), Optional.empty());
  }

  /** Starts on a table with these columns, which the host then passes chunk by chunk. */
  public Scorer open(PgaModel model, List<Column> input) {
    return new Scorer(this, model, input);
  }

  int scores(ModelSpec model) {
    return Math.min(components, model.scores());
  }

  PointColumns columns(ModelSpec model, List<Column> input) {
    List<String> names =
        rows.columns().isEmpty()
            ? TableColumns.namedLike(model.columns(), TableColumns.numeric(input)).orElse(List.of())
            : rows.columns();
    RowSettings named = new RowSettings(names, null, rows.unusableRows(), rows.tolerance());
    return PointColumns.of(model.definition(), named, input, List.of());
  }
}
