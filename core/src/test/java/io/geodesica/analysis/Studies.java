package io.geodesica.analysis;

import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables for the tests of inference: seeded clouds, and measured shapes with their sizes. */
final class Studies {
  private Studies() {}

  /** A Gaussian in the tangent space at a point, whose population mean is that point. */
  @SuppressWarnings("ArrayRecordComponent")
  record Cloud(ManifoldDefinition space, double[] centre, double... spread) {
    TangentSpace base() {
      return space.manifold().at(space.manifold().place(centre).point());
    }

    double[] noise(Random random) {
      return Arrays.stream(spread).map(sd -> sd * random.nextGaussian()).toArray();
    }

    TextTable table(int rows, IntFunction<double[]> vector) {
      TangentSpace base = base();
      return TextTable.of(
          String.join(",", space.coordinates()),
          IntStream.range(0, rows)
              .mapToObj(row -> space.manifold().row(base.exp(vector.apply(row)), centre))
              .toArray(double[][]::new));
    }
  }

  static final Cloud SPHERE =
      new Cloud(ManifoldDefinition.builtIn("sphere(2)"), new double[] {0, 0, 1}, 0.4, 0.2);
  static final Cloud SPD =
      new Cloud(
          ManifoldDefinition.builtIn("spd(3)"),
          new double[] {2, 0.5, 0, 1, 0.2, 3},
          0.6,
          0.5,
          0.4,
          0.3,
          0.3,
          0.2);
  static final Cloud SURFACE =
      new Cloud(Spaces.surface("-x^2 + y^2 + z^2 = 1"), new double[] {0, 0, 1}, 0.4, 0.2);

  static Stream<Cloud> clouds() {
    return Stream.of(SPHERE, SPD, SURFACE);
  }

  /** The table with one more column. */
  static TextTable with(TextTable table, String name, IntFunction<Object> cell) {
    return new TextTable(
        Stream.concat(table.header().stream(), Stream.of(name)).toList(),
        IntStream.range(0, table.rowCount())
            .mapToObj(
                row ->
                    Stream.concat(
                            table.rows().get(row).stream(), Stream.of(cell.apply(row).toString()))
                        .toList())
            .toList());
  }

  /** Measured landmarks, with their centroid size as the column {@code size}. */
  static TextTable withSize(String file) {
    TextTable table = TextTable.measured(file);
    List<String> landmarks =
        table.header().stream().filter(name -> name.matches("[xyz]\\d+")).toList();
    int axes = landmarks.contains("z1") ? 3 : 2;
    double[][] rows = table.numbers(landmarks);
    return with(
        table,
        "size",
        row -> {
          double[] centre = new double[axes];
          for (int i = 0; i < landmarks.size(); i++) {
            centre[i % axes] += rows[row][i] * axes / landmarks.size();
          }
          return Math.sqrt(
              IntStream.range(0, landmarks.size())
                  .mapToDouble(i -> Math.pow(rows[row][i] - centre[i % axes], 2))
                  .sum());
        });
  }

  /** The numbers at the top of a column, down to its first missing cell. */
  static double[] leading(Results results, String table, String column) {
    return results.column(table, column).stream()
        .takeWhile(Objects::nonNull)
        .mapToDouble(cell -> (Double) cell)
        .toArray();
  }
}
