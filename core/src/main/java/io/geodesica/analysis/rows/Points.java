package io.geodesica.analysis.rows;

import io.geodesica.BadInputException;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.RowFault;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Words;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A table's rows as checked points of a manifold. Every analysis reads its input through this. */
public final class Points {
  /** A move below this fraction of the manifold's size is rounding, and not reported. */
  private static final double UNNOTICED = 1e-8;

  private static final int ROWS_FOR_SIZE = 101;

  private static final String OFF = "Off the manifold by ";
  private static final String MOVE_ALL =
      "To move every point onto the manifold, as percentages or vectors of any length need, give a"
          + " command --tolerance inf, or a node a very large tolerance in its advanced settings.";

  public final PointColumns columns;
  public final Statuses statuses;
  private final Table table;
  private final RowSettings settings;
  private final double[][] points;
  private final double[] weights;
  private final double[] reference;
  private final double size;
  private final Displacement furthest;
  private final List<String> remarks = new ArrayList<>();

  public Points(Table table, PointColumns columns, RowSettings settings, Work work) {
    this(table, columns, settings, new Statuses(table, settings.unusableRows()), work);
  }

  /** Points whose rows share their statuses with other columns of the table. */
  public Points(
      Table table, PointColumns columns, RowSettings settings, Statuses statuses, Work work) {
    this(table, columns, settings, statuses, OptionalDouble.empty(), work);
    if (statuses.usableCount() == 0) {
      statuses.requireSome(advice(), columns.alternative());
    }
  }

  private Points(
      Table table,
      PointColumns columns,
      RowSettings settings,
      Statuses statuses,
      OptionalDouble knownSize,
      Work work) {
    this.table = table;
    this.columns = columns;
    this.settings = settings;
    this.statuses = statuses;
    Manifold manifold = columns.manifold();
    points = columns.read(table, statuses, remarks);
    int[] gaps = new int[points.length];
    work.part(0, 0).forEach(gaps.length, row -> gaps[row] = firstNotFinite(points[row]));
    rejectGaps(points, gaps, table, columns.input(), statuses);
    weights = readWeights(table, settings, statuses);
    double[][] cells = points.clone();
    double[] moves = new double[points.length];
    statuses.forEachUsable(
        work,
        row -> {
          Placement placement = manifold.place(cells[row]);
          points[row] = placement.point();
          moves[row] = placement.move();
        });
    size =
        knownSize.isPresent()
            ? knownSize.getAsDouble()
            : typicalSize(manifold, points, statuses.usableRows());
    Displacement worst = judge(moves);
    statuses.enforce();

    double[][] usable =
        statuses.usableCount() == cells.length
            ? cells
            : statuses.usable().mapToObj(row -> cells[row]).toArray(double[][]::new);
    furthest = worst.isRoundingOf(usable, size) ? Displacement.NONE : worst;
    reference = usable.length == 0 ? new double[0] : manifold.reference(usable);
    remarks.addAll(columns.doubts(usable));
    remarks.addAll(
        RowDoubts.of(columns, usable, i -> rowName(statuses.usableRows()[i]), work.part(1, 1)));
  }

  private String remedy() {
    RowFault first = statuses.firstFault();
    return first != null && statuses.of(first.row()).startsWith(OFF) ? " " + MOVE_ALL : "";
  }

  /** What to check when no row is a point. */
  public String advice() {
    return columns.advice() + remedy();
  }

  /** Part of a table, none of whose rows need be usable, on a manifold of a known size. */
  public static Points ofChunk(
      Table chunk, PointColumns columns, RowSettings settings, double size, Work work) {
    Statuses statuses = new Statuses(chunk, settings.unusableRows());
    return new Points(chunk, columns, settings, statuses, OptionalDouble.of(size), work);
  }

  /** These columns' numbers, with every row rejected that lacks one. */
  public static double[][] finiteNumbers(Table table, List<String> columns, Statuses statuses) {
    double[][] numbers = table.numbers(columns);
    int[] gaps = Arrays.stream(numbers).mapToInt(Points::firstNotFinite).toArray();
    rejectGaps(numbers, gaps, table, columns, statuses);
    return numbers;
  }

  private static void rejectGaps(
      double[][] numbers, int[] gaps, Table table, List<String> columns, Statuses statuses) {
    for (int row = 0; row < numbers.length; row++) {
      int place = gaps[row];
      if (place >= 0 && statuses.isUsable(row)) {
        String fault = Double.isNaN(numbers[row][place]) ? "No number" : "Infinite value";
        String column = columns.get(place);
        statuses.reject(
            row, column, table.fault(row, column).orElse(fault + " in column '" + column + "'"));
      }
    }
  }

  private static int firstNotFinite(double[] row) {
    for (int i = 0; i < row.length; i++) {
      if (!Double.isFinite(row[i])) {
        return i;
      }
    }
    return -1;
  }

  public static String offBy(double move) {
    return OFF + Words.number(move) + ", which is more than the tolerance";
  }

  public Manifold manifold() {
    return columns.manifold();
  }

  public int rowCount() {
    return points.length;
  }

  String rowName(int row) {
    return table.rowName(row);
  }

  /** The point of a usable row. */
  public double[] point(int row) {
    return points[row];
  }

  public double weight(int row) {
    return weights[row];
  }

  public double[] reference() {
    return reference;
  }

  public double size() {
    return size;
  }

  public Displacement furthest() {
    return furthest;
  }

  /** Warnings that the columns may not be what they were read as. */
  public List<String> remarks() {
    return remarks;
  }

  /** A point in the conventions of the input's columns. */
  public double[] written(double[] point) {
    return manifold().row(point, reference);
  }

  /** A vector in those conventions, beside its point as that is written. */
  public double[] written(TangentSpace space, double[] vector) {
    return manifold().vectorRow(space, vector, reference);
  }

  /** The base point on the manifold, under the same tolerance as the rows; empty for the mean. */
  public Optional<double[]> place(BasePoint base) {
    base.echo(columns, table.columns()).ifPresent(remarks::add);
    return base.place(columns, point -> allowedMove(Math.max(size, manifold().size(point))))
        .map(Placement::point);
  }

  /** Fails unless there is something to average. */
  public void requireWeight() {
    if (rowCount() == 0) {
      throw new BadInputException("The table has no rows. Give it at least one point.");
    }
    statuses.requireSome("Check the manifold's definition and its domain.");
    if (IntStream.range(0, rowCount())
        .noneMatch(row -> statuses.isUsable(row) && weights[row] > 0)) {
      throw new BadInputException(
          "Every usable row has weight 0 in column '%s'. Give some a positive weight."
              .formatted(settings.weights()));
    }
  }

  /** What the user should know about the rows, once the analysis has rejected all that it will. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    statuses.warning().ifPresent(left -> warnings.add(left + remedy()));
    furthest.remark().ifPresent(warnings::add);
    warnings.addAll(remarks);
    return warnings;
  }

  /**
   * The same where each of these groups is averaged by itself, as the polarities of a study are.
   */
  public List<String> warnings(List<int[]> groups) {
    List<String> warnings = warnings();
    warnings.removeIf(
        warning ->
            warning.contains(Conventions.OPPOSITE_CLUSTERS)
                && groups.stream().noneMatch(group -> doubts(group).contains(warning)));
    return warnings;
  }

  /** Each row is taken twice, since in a small group a single one is a cluster. */
  private List<String> doubts(int[] group) {
    return columns.doubts(
        IntStream.concat(IntStream.of(group), IntStream.of(group))
            .filter(statuses::isUsable)
            .mapToObj(row -> written(points[row]))
            .toArray(double[][]::new));
  }

  private double allowedMove(double atSize) {
    return settings.tolerance() == Double.POSITIVE_INFINITY
        ? settings.tolerance()
        : Math.max(settings.tolerance(), 1e-14) * atSize;
  }

  private Displacement judge(double[] moves) {
    int worst = -1;
    double allowed = allowedMove(size);
    for (int row : statuses.usableRows()) {
      if (moves[row] > allowed) {
        statuses.reject(row, columns.input().get(0), offBy(moves[row]));
      } else if (moves[row] > (worst < 0 ? UNNOTICED * size : moves[worst])) {
        worst = row;
      }
    }
    return worst < 0 ? Displacement.NONE : new Displacement(moves[worst], table.rowName(worst));
  }

  /** The median over some rows, which one near a sharp tip or the origin does not sway. */
  private static double typicalSize(Manifold manifold, double[][] points, int[] rows) {
    double[] sizes = new double[Math.min(rows.length, ROWS_FOR_SIZE)];
    Arrays.setAll(
        sizes, i -> manifold.size(points[rows[(int) ((long) i * rows.length / sizes.length)]]));
    Arrays.sort(sizes);
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  private static double[] readWeights(Table table, RowSettings settings, Statuses statuses) {
    double[] weights = new double[table.rowCount()];
    String column = settings.weights();
    if (column == null) {
      Arrays.fill(weights, 1);
      return weights;
    }
    double[][] cells = finiteNumbers(table, List.of(column), statuses);
    for (int row = 0; row < weights.length; row++) {
      weights[row] = cells[row][0];
      if (weights[row] < 0) {
        statuses.reject(row, column, "Negative weight in column '" + column + "'");
      }
    }
    return weights;
  }
}
