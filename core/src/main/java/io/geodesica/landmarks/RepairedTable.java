package io.geodesica.landmarks;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.morphometrics.Configurations;
import io.geodesica.manifold.morphometrics.MissingMarks;
import io.geodesica.manifold.morphometrics.ThinPlateSpline;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table whose landmarks can be estimated and reflected, and which notes where they were. */
final class RepairedTable implements Table {
  private final Table source;
  private final LandmarkColumns landmarks;
  private final double[][] rows;
  private final boolean[] reflected;
  private final boolean[] estimated;
  private final @Nullable String[] faults;

  RepairedTable(Table source, LandmarkColumns landmarks, MissingMarks marks) {
    this.source = source;
    this.landmarks = landmarks;
    rows = source.numbers(landmarks.names());
    reflected = new boolean[rows.length];
    estimated = new boolean[rows.length];
    faults = new String[rows.length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = marks.erase(rows[row], landmarks.axes());
      if (isIncomplete(row)) {
        faults[row] =
            "Landmark %s is missing; fill it in, or have it estimated (--estimate-missing)"
                .formatted(firstMissing(row));
      }
    }
  }

  double[] row(int row) {
    return rows[row];
  }

  boolean isIncomplete(int row) {
    return Arrays.stream(rows[row]).anyMatch(Double::isNaN);
  }

  boolean isReflected(int row) {
    return reflected[row];
  }

  boolean isEstimated(int row) {
    return estimated[row];
  }

  void reflect(int row) {
    rows[row] = Configurations.reflected(rows[row], landmarks.axes());
    reflected[row] = !reflected[row];
  }

  void estimateMissing(ThinPlateSpline spline, Work work) {
    work.forEach(
        rows.length,
        row -> {
          work.checkCancelled();
          try {
            if (isIncomplete(row)) {
              rows[row] = spline.complete(rows[row]);
              estimated[row] = true;
              faults[row] = null;
            }
          } catch (GeometryException e) {
            faults[row] = e.reason();
          }
        });
  }

  private int firstMissing(int row) {
    int place = 0;
    while (!Double.isNaN(rows[row][place])) {
      place++;
    }
    return place / landmarks.axes() + 1;
  }

  @Override
  public List<Column> columns() {
    return source.columns();
  }

  @Override
  public int rowCount() {
    return rows.length;
  }

  @Override
  public String rowName(int row) {
    return source.rowName(row);
  }

  @Override
  public double[][] numbers(List<String> columns) {
    return columns.equals(landmarks.names())
        ? Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new)
        : source.numbers(columns);
  }

  @Override
  public Optional<String> fault(int row, String column) {
    return Optional.ofNullable(faults[row]);
  }

  @Override
  public List<@Nullable String> labels(String column) {
    return source.labels(column);
  }
}
