package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Points of a torus by their angles, in radians or in degrees. */
public final class TorusAngles extends BuiltInFormat {
  private final AngleUnit unit;

  public TorusAngles(int angles, AngleUnit unit) {
    super(angles == 1 ? List.of("angle") : Names.numbered("angle", 1, angles));
    this.unit = unit;
  }

  @Override
  public Placement place(double[] row) {
    return new Placement(unit.inRadians(row), 0);
  }

  @Override
  public double[] reference(double[][] rows) {
    return unit.centres(rows);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return unit.near(point, reference);
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Vectors.times(AngleUnit.RADIANS.turn / unit.turn, row);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.times(unit.turn / AngleUnit.RADIANS.turn, tangent);
  }

  @Override
  public List<Part> factorFormats() {
    TorusAngles circle = new TorusAngles(1, unit);
    int count = coordinates().size();
    return count == 1
        ? List.of()
        : IntStream.range(0, count).mapToObj(i -> new Part(circle, new int[] {i})).toList();
  }

  @Override
  public List<List<String>> spellings() {
    return coordinates().size() == 2
        ? Names.orNumbered(2, List.of(List.of("phi", "psi")))
        : super.spellings();
  }

  @Override
  public List<Degrees> degrees() {
    return Collections.nCopies(
        coordinates().size(), unit == AngleUnit.DEGREES ? Degrees.BEARING : Degrees.NONE);
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    List<String> doubts = new ArrayList<>();
    unit.doubt(columns, rows, "use torus", "use torus-degrees").ifPresent(doubts::add);
    if (ColumnFinder.spells(columns, Rotations.EULER_NAMES)) {
      doubts.add(
          "The angles were averaged apart, but are named like Euler angles. If they are one rotation, use %s with their sequence of axes."
              .formatted(unit == AngleUnit.DEGREES ? "euler-degrees" : "euler-angles"));
    }
    return doubts;
  }
}
