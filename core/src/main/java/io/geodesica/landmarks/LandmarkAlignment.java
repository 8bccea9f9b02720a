package io.geodesica.landmarks;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.manifold.columns.LandmarkNames;
import io.geodesica.manifold.morphometrics.Configurations;
import io.geodesica.manifold.morphometrics.Handedness;
import io.geodesica.manifold.morphometrics.MissingMarks;
import io.geodesica.manifold.morphometrics.ThinPlateSpline;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Generalized Procrustes analysis: centres each specimen, scales it to centroid size 1, and turns
 * it to fit the mean shape. That is the Karcher mean in Kendall's shape space, as everywhere in
 * Geodesica. Gives the table {@code points}.
 *
 * @param columns the landmarks' columns, or none to have them found
 * @param axes 2 or 3, or 0 if the columns' names tell
 * @param marks the usual ones count only if missing landmarks are estimated
 * @param keepSize whether the aligned coordinates keep the specimen's size
 */
public record LandmarkAlignment(
    List<String> columns,
    int axes,
    boolean reflect,
    boolean estimate,
    MissingMarks marks,
    boolean keepSize,
    UnusableRows unusableRows) {

  public LandmarkColumns landmarks(List<Column> input) {
    return LandmarkColumns.of(input, columns, axes);
  }

  /** The aligned coordinates take the names that other analyses look for first. */
  public Layout layout(List<Column> input) {
    LandmarkColumns landmarks = landmarks(input);
    if (estimate && landmarks.count() > ThinPlateSpline.MOST_LANDMARKS) {
      throw new BadInputException(
          "Missing landmarks are estimated among at most %s, and the table has %s. Choose fewer."
              .formatted(ThinPlateSpline.MOST_LANDMARKS, landmarks.count()));
    }
    return LayoutBuilder.appendedTo(input, "points")
        .numbers("Centroid size")
        .displacing(LandmarkNames.numbered(landmarks.count(), landmarks.axes()), "Original")
        .numbers("Distance")
        .add("Reflected", Column.Type.BOOLEAN)
        .add("Estimated", Column.Type.BOOLEAN)
        .status()
        .build();
  }

  public Outcome run(Table input, Host host) {
    Layout layout = layout(input.columns());
    LandmarkColumns landmarks = landmarks(input.columns());
    Work work = Work.of(host);
    boolean marked = estimate || !marks.equals(MissingMarks.USUAL);
    RepairedTable table = new RepairedTable(input, landmarks, marked ? marks : MissingMarks.NONE);
    if (estimate && IntStream.range(0, table.rowCount()).anyMatch(table::isIncomplete)) {
      estimateMissing(table, landmarks, work.part(0, 0.4, "Estimating missing landmarks"));
    }
    reflectMirrored(table, landmarks, work.part(0.4, 0.5, "Finding mirror images"));
    MeanShape mean = new MeanShape(table, landmarks, unusableRows, work.part(0.5, 1));
    ResultTable points =
        mean.points.statuses.table(
            layout,
            (sink, row) -> {
              double size = Configurations.centroidSize(table.row(row), landmarks.axes());
              Cells.numbers(sink, size);
              Cells.numbers(sink, Vectors.times(keepSize ? size : 1, mean.aligned(row)));
              Cells.numbers(sink, mean.distance(row));
              sink.bool(table.isReflected(row));
              sink.bool(table.isEstimated(row));
            });
    return new Outcome(List.of(points), mean.warnings(), Optional.empty());
  }

  /** The spline takes the mean to a mirror image just as well, so only the mean needs one side. */
  private void estimateMissing(RepairedTable table, LandmarkColumns landmarks, Work work) {
    if (IntStream.range(0, table.rowCount()).allMatch(table::isIncomplete)) {
      throw new BadInputException(
          "No specimen has all landmarks, so there is no mean to estimate from. Add complete specimens, or choose the columns without the landmarks that all lack.");
    }
    reflectMirrored(table, landmarks, work.part(0, 0.1));
    MeanShape complete =
        new MeanShape(table, landmarks, UnusableRows.LEAVE_OUT, work.part(0.1, 0.5));
    IntStream.range(0, table.rowCount()).filter(table::isReflected).forEach(table::reflect);
    table.estimateMissing(
        new ThinPlateSpline(complete.configuration, landmarks.axes()), work.part(0.5, 1));
  }

  private void reflectMirrored(RepairedTable table, LandmarkColumns landmarks, Work work) {
    if (reflect && table.rowCount() > 0) {
      int[] usable =
          MeanShape.points(table, landmarks, UnusableRows.LEAVE_OUT, work).statuses.usableRows();
      double[][] rows = Arrays.stream(usable).mapToObj(table::row).toArray(double[][]::new);
      for (int i : new Handedness(rows, landmarks.axes()).betterReflected().toArray()) {
        table.reflect(usable[i]);
      }
    }
  }
}
