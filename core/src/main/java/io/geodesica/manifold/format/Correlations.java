package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.manifold.algebra.Doubles.tooFar;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Logarithm;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.OffLog;
import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Correlation matrices by their logarithms off the diagonal, which as points of a flat space have
 * the off-log distance (Thanwerdas 2024). A point has each pair once, times the root of 2.
 */
public final class Correlations extends BuiltInFormat {
  private static final double ROOT_TWO = Math.sqrt(2);

  /** Beyond this eigenvalue of the logarithm, the matrix is singular in double precision. */
  private static final double LARGEST_LOGARITHM = 36;

  private final SymmetricColumns columns;

  /** Whether a row has the diagonal too. */
  private final boolean diagonal;

  /** Many vectors are written at one point, and finding its matrix takes the longest. */
  private volatile @Nullable Solved last;

  @SuppressWarnings("ArrayRecordComponent")
  private record Solved(double[] point, OffLog matrix) {}

  public Correlations(int order) {
    this(new SymmetricColumns(order, false), false);
  }

  private Correlations(SymmetricColumns columns, boolean diagonal) {
    super(Names.prefixed("r", kept(columns.indices(), columns, diagonal)));
    this.columns = columns;
    this.diagonal = diagonal;
  }

  /** The point, if columns can hold it. */
  public static double[] requireInRange(double[] point) {
    if (norm(requireModerate(point)) > LARGEST_LOGARITHM
        && Arrays.stream(Spectrum.of(offDiagonal(point)).values())
            .anyMatch(x -> Math.abs(x) > LARGEST_LOGARITHM)) {
      throw tooFar();
    }
    return point;
  }

  @Override
  public Placement place(double[] row) {
    double[][] matrix = diagonal ? columns.matrix(row) : mirrored(row, 1, 1);
    double[] scales = new double[matrix.length];
    double move = 0;
    for (int i = 0; i < matrix.length; i++) {
      if (!(matrix[i][i] > 0)) {
        throw new GeometryException(
            "The diagonal is not positive; make it 1, or leave its columns out");
      }
      scales[i] = 1 / Math.sqrt(matrix[i][i]);
      move = Math.max(move, Math.abs(matrix[i][i] - 1));
    }
    if (!diagonal && Arrays.stream(row).anyMatch(r -> Math.abs(r) > 1)) {
      throw new GeometryException(
          "A correlation is not between -1 and 1; if it is Fisher's z, take its tanh");
    }
    double[][] lower = Matrices.scaledRows(scales, columns.factor(columns.row(matrix)));
    return new Placement(
        point(Matrices.function(Logarithm.ofSquare(lower), x -> x)),
        Math.max(move, columns.asymmetry(row)));
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double[] pairs = pairs(solved(point).matrix(), 1);
    return written(Arrays.stream(pairs).map(r -> Math.max(-1, Math.min(r, 1))).toArray(), 1);
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    double[][] change = mirrored(diagonal ? pairs(columns.matrix(row), 1) : row, 1, 0);
    return point(solved(point).inverseDifferential(change));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return written(pairs(solved(point).differential(offDiagonal(tangent)), 1), 0);
  }

  @Override
  public List<String> doubts(List<String> names, double[][] rows) {
    return columns.doubts(
        diagonal
            ? rows
            : Arrays.stream(rows)
                .limit(SymmetricColumns.JUDGED_ROWS)
                .map(row -> columns.row(mirrored(row, 1, 1)))
                .toArray(double[][]::new));
  }

  @Override
  public List<List<String>> spellings() {
    return Names.orNumbered(
        coordinates().size(),
        Names.matrixSpellings(columns.order(), columns.whole()).stream()
            .map(names -> kept(names, columns, diagonal))
            .toList());
  }

  /**
   * Entries that are named with their diagonal are not those above the diagonal of a larger matrix.
   */
  @Override
  public boolean isContradictedBy(List<String> names) {
    return !diagonal
        && ColumnFinder.spells(names, Names.matrixSpellings(columns.order() - 1, false));
  }

  @Override
  List<BuiltInFormat> layouts() {
    int order = columns.order();
    return List.of(
        new Correlations(order),
        new Correlations(new SymmetricColumns(order, true), true),
        new Correlations(new SymmetricColumns(order, false), true));
  }

  private OffLog solved(double[] point) {
    Solved known = last;
    if (known == null || !Arrays.equals(known.point, point)) {
      known = new Solved(point.clone(), OffLog.of(offDiagonal(point)));
      last = known;
    }
    return known.matrix;
  }

  private double[] written(double[] pairs, double onDiagonal) {
    return diagonal ? columns.row(mirrored(pairs, 1, onDiagonal)) : pairs;
  }

  private static double[] point(double[][] logarithm) {
    return pairs(logarithm, ROOT_TWO);
  }

  private static double[][] offDiagonal(double[] point) {
    return mirrored(point, 1 / ROOT_TWO, 0);
  }

  /** The entries above the diagonal by rows, times a factor. */
  private static double[] pairs(double[][] matrix, double factor) {
    return IntStream.range(0, matrix.length)
        .boxed()
        .flatMapToDouble(i -> Arrays.stream(matrix[i], i + 1, matrix.length))
        .map(entry -> factor * entry)
        .toArray();
  }

  private static double[][] mirrored(double[] pairs, double factor, double onDiagonal) {
    int order = (int) Math.sqrt(2.0 * pairs.length) + 1;
    double[][] matrix = new double[order][order];
    for (int i = 0, next = 0; i < order; i++) {
      matrix[i][i] = onDiagonal;
      for (int j = i + 1; j < order; j++) {
        matrix[i][j] = matrix[j][i] = factor * pairs[next++];
      }
    }
    return matrix;
  }

  /** These names of a triangle or a whole matrix, without the diagonal's if the rows have none. */
  private static List<String> kept(List<String> names, SymmetricColumns columns, boolean diagonal) {
    if (diagonal) {
      return names;
    }
    List<String> above = new ArrayList<>();
    for (int width = columns.order(), first = 0; width > 0; first += width--) {
      above.addAll(names.subList(first + 1, first + width));
    }
    return List.copyOf(above);
  }
}
