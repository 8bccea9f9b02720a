package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Tangents;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import java.util.List;
import java.util.Optional;

/**
 * The conjugate points on geodesics from each row's point. Gives the tables {@code
 * conjugate-points}, {@code bounds} and {@code profile}.
 *
 * @param direction the columns of the one direction to scan; empty to scan well-spread ones
 * @param directions how many well-spread directions to scan
 * @param length how far to follow each geodesic
 * @param profileSteps into how many steps the profile cuts that length; 0 for no profile
 */
public record ConjugatePointAnalysis(
    RowSettings rows, List<String> direction, int directions, double length, int profileSteps)
    implements Analysis {
  public static final int DEFAULT_DIRECTIONS = 16;
  public static final int MOST_DIRECTIONS = 10_000;
  public static final double DEFAULT_LENGTH = 7;
  public static final int DEFAULT_PROFILE_STEPS = 100;
  public static final int MOST_PROFILE_STEPS = 100_000;

  static final String ROLE = "direction";

  public ConjugatePointAnalysis {
    direction = List.copyOf(direction);
    Limits.requireCount("directions", directions, 1, MOST_DIRECTIONS);
    Limits.requireLength("length", length);
    Limits.requireCount("profile steps", profileSteps, 0, MOST_PROFILE_STEPS);
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = PointColumns.of(definition, rows, input, direction);
    if (!direction.isEmpty()) {
      Tangents.require(direction, ROLE, columns, input);
    }
    return List.of(
        LayoutBuilder.table("conjugate-points")
            .inputRow()
            .add("Geodesic", Column.Type.INTEGER)
            .numbers("Distance")
            .add("Multiplicity", Column.Type.INTEGER)
            .numbers(columns.vectorNames("Direction"))
            .numbers(columns.names())
            .build(),
        LayoutBuilder.appendedTo(input, "bounds")
            .numbers("Injectivity bound", "Scanned length")
            .status()
            .build(),
        LayoutBuilder.table("profile")
            .inputRow()
            .add("Geodesic", Column.Type.INTEGER)
            .numbers("t", "Min Jacobi norm", "Max Jacobi norm")
            .build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    List<Layout> layouts = layouts(definition, input.columns());
    PointColumns columns = PointColumns.of(definition, rows, input.columns(), direction);
    ConjugatePointRun run = new ConjugatePointRun(this, input, columns, Work.of(host));
    return new Outcome(
        List.of(
            run.conjugatePoints(layouts.get(0)),
            run.bounds(layouts.get(1)),
            run.profile(layouts.get(2))),
        run.warnings(),
        Optional.empty(),
        Optional.of(run.findings()));
  }
}
