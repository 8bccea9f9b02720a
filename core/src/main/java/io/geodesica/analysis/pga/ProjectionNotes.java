package io.geodesica.analysis.pga;

import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.Tally;
import io.geodesica.statistics.Projector.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Counts the rows whose projection is not a plain minimum. They keep their results. */
public final class ProjectionNotes {
  private static final String UNSETTLED =
      "The projection did not converge, so this is the nearest point found";

  private Tally atEdge = Tally.NONE;
  private Tally unsettled = Tally.NONE;

  /** The text of a row's Status column. */
  public static String status(Statuses statuses, int row, IntFunction<Projection> projection) {
    return statuses.isUsable(row) && !projection.apply(row).converged()
        ? UNSETTLED
        : statuses.of(row);
  }

  /** Takes note of a table's usable rows, or of a chunk's. */
  public void add(Table table, Statuses statuses, IntFunction<Projection> projection) {
    for (int row : statuses.usableRows()) {
      Projection found = projection.apply(row);
      if (!found.converged()) {
        unsettled = unsettled.plus(new Tally(1, 1, table.rowName(row)));
      } else if (found.atEdge()) {
        atEdge = atEdge.plus(new Tally(1, 1, table.rowName(row)));
      }
    }
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (atEdge.rows() > 0) {
      warnings.add(
          "The projection stops at the manifold's edge for %s. The first is %s."
              .formatted(Words.count(atEdge.rows(), "row"), atEdge.first()));
    }
    if (unsettled.rows() > 0) {
      warnings.add(
          "The projection did not converge for %s, whose Status says so. The first is %s."
              .formatted(Words.count(unsettled.rows(), "row"), unsettled.first()));
    }
    return warnings;
  }
}
