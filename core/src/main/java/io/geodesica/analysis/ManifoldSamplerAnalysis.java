package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.curvature.Walk;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Random points: a Gaussian in the tangent space at the base point, mapped by Exp. Reads no input,
 * and gives the table {@code points}. With the same seed, a longer table begins with the shorter.
 *
 * @param spread one standard deviation for all axes, or one for each. The axes are those of a
 *     tangent vector's columns, made tangent and orthonormal in turn.
 */
public record ManifoldSamplerAnalysis(BasePoint basePoint, List<Double> spread, int rows, long seed)
    implements Analysis {
  public static final int DEFAULT_ROWS = 100;
  public static final int MOST_ROWS = 10_000_000;
  public static final long DEFAULT_SEED = 1;

  /** Finding the axes takes a time that grows with the cube of their number. */
  private static final int MOST_AXES = 1000;

  /** A column's axis adds nothing new if less of it than this is left. */
  private static final double DEPENDENT = 1e-6;

  public ManifoldSamplerAnalysis {
    spread = List.copyOf(spread);
    Limits.requireCount("rows", rows, 1, MOST_ROWS);
    for (double deviation : spread) {
      if (!(deviation >= 0 && Double.isFinite(deviation))) {
        throw new BadInputException("A spread is " + deviation + ". Use a number of 0 or more.");
      }
    }
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    if (spread.size() != 1 && spread.size() != definition.dimension()) {
      throw new BadInputException(
          "The spread has %s, and the manifold's dimension is %s. Give one number, or one for each dimension."
              .formatted(Words.count(spread.size(), "number"), definition.dimension()));
    }
    if (!isRound() && spread.size() > MOST_AXES) {
      throw new BadInputException(
          "The spread may differ between axes only up to dimension "
              + MOST_AXES
              + ". Give one number.");
    }
    return List.of(
        LayoutBuilder.table("points").numbers(definition.coordinates()).status().build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    Layout layout = layouts(definition, input.columns()).get(0);
    Manifold manifold = definition.manifold();
    List<String> names = manifold.coordinates();
    Limits.requireRoom((double) rows * (names.size() + Limits.OVERHEAD), "rows");
    PointColumns columns = new PointColumns(manifold, names, names);
    TangentSpace base = manifold.at(place(columns));
    double[] reference =
        manifold.reference(new double[][] {basePoint.cells(columns).orElseThrow()});
    UnaryOperator<double[]> alongAxes = isRound() ? draw -> draw : along(axes(base, manifold));

    // The draws come first and in order, so that threads cannot change them. Random's algorithm
    // is specified, so a seed gives the same ones in every version of Java.
    Random random = new Random(seed);
    double[][] points = new double[rows][manifold.dimension()];
    for (double[] draw : points) {
      Arrays.setAll(draw, i -> spread.get(i % spread.size()) * random.nextGaussian());
    }
    Statuses statuses = new Statuses(new Draws(rows), UnusableRows.LEAVE_OUT);
    statuses.forEachUsable(
        Work.of(host).part(0, 1, "Sampling"),
        row -> {
          double[] point = base.exp(Walk.requireFinite(alongAxes.apply(points[row])));
          points[row] = Walk.requireFinite(manifold.row(point, reference));
        });
    statuses.requireSome("Use a smaller spread.");
    ResultTable table = statuses.table(layout, (sink, row) -> Cells.numbers(sink, points[row]));
    return new Outcome(List.of(table), statuses.warning().stream().toList(), Optional.empty());
  }

  /** A round Gaussian is the same in every orthonormal basis, so it needs no axes. */
  private boolean isRound() {
    return spread.stream().distinct().count() == 1;
  }

  private static UnaryOperator<double[]> along(double[][] axes) {
    return draw -> Vectors.combine(axes, draw);
  }

  private double[] place(PointColumns columns) {
    double tolerance = RowSettings.DEFAULT.tolerance();
    return basePoint
        .place(columns, point -> tolerance * columns.manifold().size(point))
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no base point to sample around. Give its coordinates: "
                        + Words.list(columns.names())
                        + "."))
        .point();
  }

  /** Unlike the tangent space's own basis, these are axes that a user can foresee. */
  private static double[][] axes(TangentSpace base, Manifold manifold) {
    int width = manifold.vectorCoordinates(manifold.coordinates()).size();
    double[][] axes = new double[manifold.dimension()][];
    int count = 0;
    for (int column = 0; column < width && count < axes.length; column++) {
      double[][] earlier = Arrays.copyOf(axes, count);
      double[] rest =
          Vectors.rejection(manifold.vector(base, Vectors.axis(width, column)), earlier);
      if (Vectors.norm(manifold.vectorRow(base, rest)) > DEPENDENT) {
        axes[count++] = Vectors.normalized(Vectors.rejection(rest, earlier));
      }
    }
    return axes;
  }

  /** The rows that are drawn, for messages to name. */
  private record Draws(int rowCount) implements Table {
    @Override
    public List<Column> columns() {
      return List.of();
    }

    @Override
    public String rowName(int row) {
      return "row " + (row + 1);
    }

    @Override
    public double[][] numbers(List<String> columns) {
      return new double[rowCount][0];
    }

    @Override
    public List<@Nullable String> labels(String column) {
      throw new IllegalArgumentException(column);
    }
  }
}
