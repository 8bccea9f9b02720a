package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * A manifold's surveys. A geodesic consults those of ever smaller boxes round it. The boxes are of
 * standard sizes and places, so many rows share each, and on a gently curved space the first serves
 * them all. Safe for many threads.
 */
final class Surveys {
  private static final int MOST_DIMENSIONS = 6;
  private static final int MOST_HALVINGS = 40;
  private static final int MOST_KEPT = 20_000;

  /** Arrays as a key. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Box(double[] centre, double[] radii) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Box box
          && Arrays.equals(centre, box.centre)
          && Arrays.equals(radii, box.radii);
    }

    @Override
    public int hashCode() {
      // Round numbers differ in their high bits only.
      return Integer.reverse(31 * Arrays.hashCode(centre) + Arrays.hashCode(radii));
    }
  }

  private final FormulaManifold manifold;
  private final Map<Box, Survey> byBox = new ConcurrentHashMap<>();

  Surveys(FormulaManifold manifold) {
    this.manifold = manifold;
  }

  /** In many dimensions samples miss most of a box, and no two rows share one. */
  boolean areTelling() {
    return manifold.dimension() <= MOST_DIMENSIONS;
  }

  /** Whether a geodesic of this length is the shortest, without any search. */
  boolean settle(Frame origin, Frame goal, double length) {
    double chord = manifold.form.chord(origin.point(), goal.point());
    if (length <= (1 + 1e-9) * chord + 1e6 * goal.resolution() + Shooting.EQUATION_ROUNDING) {
      return true;
    }
    if (!areTelling()) {
      return false;
    }
    double width = width(length, chord);
    double[] straight = manifold.domain.change(origin.point(), goal.point());
    return first(origin, goal, length, width, survey -> survey.settles(straight, length, width))
        .settles(straight, length, width);
  }

  /** The {@link Survey#radius} where a path of this length between two points can go. */
  double radius(Frame origin, Frame goal, double length) {
    double width = width(length, manifold.form.chord(origin.point(), goal.point()));
    return first(origin, goal, length, width, survey -> false).radius();
  }

  /** Any path as short lies in the ellipsoid whose foci are the ends. This is its half width. */
  private static double width(double length, double chord) {
    return Math.sqrt(Math.max(0, (length - chord) * (length + chord))) / 2;
  }

  /** The survey of the largest box that is good enough, or else that of the smallest. */
  private Survey first(
      Frame origin, Frame goal, double length, double width, Predicate<Survey> isEnough) {
    double[] straight = manifold.domain.change(origin.point(), goal.point());
    double[] middle = Vectors.plus(origin.point(), 0.5, straight);
    double[] extents = new double[middle.length];
    double[] radii = new double[middle.length];
    boolean chart = origin.dimension() == middle.length;
    for (int i = 0; i < middle.length; i++) {
      double aside = chart ? length / 2 * Math.max(origin.stretch(i), goal.stretch(i)) : width;
      extents[i] = Math.abs(straight[i]) / 2 + aside;
      double period = manifold.domain.period(i);
      radii[i] = period > 0 ? period / 2 : powerOfTwoAbove(Math.abs(middle[i]) + extents[i]);
    }
    if (!chart) {
      Arrays.fill(radii, Arrays.stream(radii).max().orElseThrow());
      Arrays.fill(extents, Arrays.stream(extents).max().orElseThrow());
    }
    Box box = new Box(new double[middle.length], radii);
    for (int i = 0; ; i++) {
      Survey survey = survey(box);
      Box smaller =
          isEnough.test(survey) || i == MOST_HALVINGS ? box : halved(box, middle, extents);
      if (smaller.equals(box)) {
        return survey;
      }
      box = smaller;
    }
  }

  private Survey survey(Box box) {
    Survey known = byBox.get(box);
    if (known != null) {
      return known;
    }
    if (byBox.size() > MOST_KEPT) {
      byBox.clear();
    }
    return byBox.computeIfAbsent(box, unused -> new Survey(manifold, box.centre, box.radii));
  }

  /** The standard box that is half as wide along each axis where it then still holds the extent. */
  private static Box halved(Box box, double[] middle, double[] extents) {
    double[] centre = box.centre.clone();
    double[] radii = box.radii.clone();
    for (int i = 0; i < centre.length; i++) {
      double radius = radii[i] / 2;
      double place = radius * Math.rint(middle[i] / radius) + 0.0;
      if (Math.abs(middle[i] - place) + extents[i] <= radius) {
        centre[i] = place;
        radii[i] = radius;
      }
    }
    return new Box(centre, radii);
  }

  private static double powerOfTwoAbove(double value) {
    return Math.scalb(2.0, Math.getExponent(value));
  }
}
