package io.geodesica.landmarks;

import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.rows.DominantRow;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.manifold.morphometrics.Configurations;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import java.util.List;

/** The Karcher mean of a table's shapes, and its usable rows as seen from there. */
final class MeanShape {
  final Points points;

  /** Centred, of size 1, and turned as the rows are on average. */
  final double[] configuration;

  private final Fit<Centre> fit;

  MeanShape(Table table, LandmarkColumns landmarks, UnusableRows unusableRows, Work work) {
    points = points(table, landmarks, unusableRows, work.part(0, 0.1, "Checking rows"));
    points.requireWeight();
    Work search = work.part(0.1, 1, "Finding the mean shape");
    fit = Fit.ofAll(points, (sample, unused) -> Centre.mean(sample, search));
    double[] written = points.written(fit.result().logs().base().point());
    configuration = Vectors.normalized(Configurations.centred(written, landmarks.axes()));
  }

  static Points points(
      Table table, LandmarkColumns landmarks, UnusableRows unusableRows, Work work) {
    RowSettings settings =
        new RowSettings(landmarks.names(), null, unusableRows, RowSettings.DEFAULT.tolerance());
    PointColumns columns =
        PointColumns.of(landmarks.shapes(), settings, table.columns(), List.of());
    return new Points(table, columns, settings, work);
  }

  /** The row's landmarks, centred, of size 1 and turned to fit the mean. */
  double[] aligned(int row) {
    return points.manifold().row(points.point(row), configuration);
  }

  double distance(int row) {
    return fit.result().logs().distance(fit.indexOf(row));
  }

  List<String> warnings() {
    List<String> warnings = points.warnings();
    warnings.addAll(SearchWarnings.of(fit.result().verdict(), "the mean shape"));
    DominantRow.warning(points, fit.result().logs()).ifPresent(warnings::add);
    return warnings;
  }
}
