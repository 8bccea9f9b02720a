package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.hipparchus.complex.Quaternion;

/**
 * Rotations as three turns about axes. A sequence in capitals names axes that turn with the body,
 * and is the reverse of one in small letters, whose axes stay. Angles come from the quaternion by
 * Bernardes and Viollet's (2022) formula, which holds at gimbal lock too.
 */
public final class EulerAngles extends Rotations {
  /** Those in which no axis follows itself. */
  public static final List<String> SEQUENCES =
      List.of(
          "xyz", "xzy", "yxz", "yzx", "zxy", "zyx", "xyx", "xzx", "yxy", "yzy", "zxz", "zyz", "XYZ",
          "XZY", "YXZ", "YZX", "ZXY", "ZYX", "XYX", "XZX", "YXY", "YZY", "ZXZ", "ZYZ");

  /** This near to gimbal lock, the third angle is rounding. */
  private static final double LOCKED = 1e-13;

  private final String sequence;
  private final AngleUnit unit;
  private final boolean intrinsic;

  /** The fixed axes in the order of their turns, as places 1 to 3 of a quaternion. */
  private final int[] axes = new int[3];

  public EulerAngles(String sequence, AngleUnit unit) {
    super(Names.numbered("angle", 1, 3));
    this.sequence = sequence.toLowerCase(Locale.ROOT);
    this.unit = unit;
    intrinsic = !sequence.equals(this.sequence);
    Arrays.setAll(axes, turn -> this.sequence.charAt(column(turn)) - 'w');
  }

  @Override
  public Placement place(double[] row) {
    double[] angles = unit.inRadians(row);
    Quaternion q = Quaternion.IDENTITY;
    for (int turn = 0; turn < 3; turn++) {
      double half = angles[column(turn)] / 2;
      q =
          new Quaternion(
                  Math.cos(half), Vectors.times(Math.sin(half), Vectors.axis(3, axes[turn] - 1)))
              .multiply(q);
    }
    return new Placement(canonical(new double[] {q.getQ0(), q.getQ1(), q.getQ2(), q.getQ3()}), 0);
  }

  /**
   * The middle angle keeps to its usual half turn, unless the rows write that from 0 to a whole
   * turn.
   */
  @Override
  public double[] reference(double[][] rows) {
    double[] centres = unit.centres(rows);
    centres[1] = isProper() ? unit.turn / 4 : centres[1];
    return centres;
  }

  @Override
  public double[] row(double[] q, double[] reference) {
    int i = axes[0];
    int j = axes[1];
    int k = 6 - i - j;
    int sign = (i - j) * (j - k) * (k - i) / 2;
    double mix = isProper() ? 0 : 1;
    double a = q[0] - mix * q[j];
    double b = q[i] + mix * sign * q[k];
    double c = q[j] + mix * q[0];
    double d = sign * q[k] - mix * q[i];
    double halfSum = Math.atan2(b, a);
    double halfDifference = Math.atan2(d, c);
    // At gimbal lock only one of the two has a meaning, and the last column is then 0.
    if (Math.hypot(c, d) < LOCKED) {
      halfDifference = intrinsic ? halfSum : -halfSum;
    } else if (Math.hypot(a, b) < LOCKED) {
      halfSum = intrinsic ? halfDifference : -halfDifference;
    }
    double[] angles = new double[3];
    angles[column(0)] = halfSum - halfDifference;
    angles[1] = 2 * Math.atan2(Math.hypot(c, d), Math.hypot(a, b)) - mix * Math.PI / 2;
    angles[column(2)] = (isProper() ? 1 : sign) * (halfSum + halfDifference);
    return unit.near(angles, reference);
  }

  @Override
  public List<Degrees> degrees() {
    return Collections.nCopies(3, unit == AngleUnit.DEGREES ? Degrees.ANGLE : Degrees.NONE);
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    List<String> doubts = new ArrayList<>();
    if (sequence.charAt(1) != 'y' || isProper()) {
      doubts.addAll(
          ColumnFinder.spells(columns, Names.spellings("yaw pitch roll"))
              ? List.of(readAs(columns))
              : List.of());
    }
    unit.doubt(columns, rows, "use euler-angles", "use euler-degrees").ifPresent(doubts::add);
    return doubts;
  }

  /**
   * Fields differ on the axes of yaw, pitch and roll, but where pitch is about y, yaw is about z.
   */
  @Override
  public List<List<String>> spellings() {
    List<List<String>> spellings = new ArrayList<>();
    if (isProper()) {
      spellings.addAll(Names.spellings("phi1 phi phi2", "alpha beta gamma", "rot tilt psi"));
    } else {
      if (sequence.charAt(1) == 'y') {
        spellings.add(inSequence(List.of("roll", "pitch", "yaw")));
        spellings.add(inSequence(List.of("roll", "pitch", "heading")));
      }
      ABOUT_AXES.forEach(names -> spellings.add(inSequence(names)));
    }
    spellings.add(coordinates());
    return Names.orNumbered(3, spellings);
  }

  private String readAs(List<String> columns) {
    return "The columns %s were read in turn, as the angles about %s. If that is not meant, change their order or the sequence."
        .formatted(String.join(", ", columns), String.join(", ", inSequence(Names.axes(3))));
  }

  private List<String> inSequence(List<String> byAxis) {
    return sequence.chars().mapToObj(axis -> byAxis.get(axis - 'x')).toList();
  }

  /** Whether the first axis is also the last. */
  private boolean isProper() {
    return axes[0] == axes[2];
  }

  private int column(int turn) {
    return intrinsic ? 2 - turn : turn;
  }
}
