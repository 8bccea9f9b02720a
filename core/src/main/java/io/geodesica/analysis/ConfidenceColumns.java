package io.geodesica.analysis;

import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.ConfidenceRegion;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Sample;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A centre's confidence region, as columns of the table {@code mean}. */
record ConfidenceColumns(Confidence confidence, boolean median, PointColumns columns) {
  /** Below so many rows, the radius falls short of its level by more than two points or so. */
  static final int FEW_ROWS = 20;

  private static final List<String> AXES = List.of("Major", "Minor");

  void addTo(LayoutBuilder layout) {
    layout.numbers("Confidence radius");
    axes().forEach(axis -> layout.numbers(axis + " semi-axis"));
    axes().forEach(axis -> layout.numbers(columns.vectorNames(axis + " axis")));
  }

  /** The region of the rows with these Logs at their centre, unless they are too few. */
  Optional<ConfidenceRegion> find(Logs logs, Work work) {
    double resamples = confidence.resamples();
    Limits.requireRoom(2 * resamples * (logs.mean().length + Limits.OVERHEAD), "resamples");
    return logs.sample().weightyRows().length < ConfidenceRegion.LEAST_ROWS
        ? Optional.empty()
        : ConfidenceRegion.of(
            logs, median, confidence.level(), confidence.resamples(), confidence.seed(), work);
  }

  void write(CellSink sink, Optional<ConfidenceRegion> found, Points points) {
    int width = columns.vectorNames("").size();
    if (found.isEmpty()) {
      Cells.missing(sink, 1 + axes().size() * (1 + width));
      return;
    }
    ConfidenceRegion region = found.get();
    double[][] semiAxes = region.semiAxes();
    Cells.numbers(sink, region.radius());
    for (int i = 0; i < axes().size(); i++) {
      Cells.numbers(sink, i < semiAxes.length ? Vectors.norm(semiAxes[i]) : 0);
    }
    for (int i = 0; i < axes().size(); i++) {
      if (i < semiAxes.length) {
        Cells.numbers(sink, points.written(region.centre(), Vectors.normalized(semiAxes[i])));
      } else {
        Cells.missing(sink, width);
      }
    }
  }

  /** What the user should know of a region, or of its absence; {@code %s} is for its centre. */
  static Optional<String> doubt(Sample sample, Optional<ConfidenceRegion> region) {
    int[] rows = sample.weightyRows();
    if (rows.length < ConfidenceRegion.LEAST_ROWS) {
      return Optional.of("There is no confidence region for %s, as that takes 3 rows or more.");
    }
    if (region.isEmpty()) {
      return Optional.of(
          "There is no confidence region for %s, as too many resamples have no centre. Look for rows near an edge of the manifold.");
    }
    if (IntStream.of(rows).anyMatch(row -> sample.weights()[row] != sample.weights()[rows[0]])) {
      return Optional.of(
          "For the confidence in %s each row is one observation, whatever its weight. If the weights are counts, repeat the rows instead.");
    }
    return Optional.of(
            "The confidence radius of %s rests on fewer than "
                + FEW_ROWS
                + " rows, and so tends to be too small. The ellipse allows for that.")
        .filter(unused -> rows.length < FEW_ROWS);
  }

  private List<String> axes() {
    return AXES.subList(0, Math.min(AXES.size(), columns.manifold().dimension()));
  }
}
