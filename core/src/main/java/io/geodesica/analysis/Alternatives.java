package io.geodesica.analysis;

import static io.geodesica.manifold.BuiltIn.AXES;
import static io.geodesica.manifold.BuiltIn.AXES_DEGREES;
import static io.geodesica.manifold.BuiltIn.CORRELATIONS;
import static io.geodesica.manifold.BuiltIn.EULER_ANGLES;
import static io.geodesica.manifold.BuiltIn.EULER_DEGREES;
import static io.geodesica.manifold.BuiltIn.GLOBE;
import static io.geodesica.manifold.BuiltIn.PLANAR_SHAPES;
import static io.geodesica.manifold.BuiltIn.PLANAR_SIZE_AND_SHAPES;
import static io.geodesica.manifold.BuiltIn.POSES;
import static io.geodesica.manifold.BuiltIn.QUATERNIONS;
import static io.geodesica.manifold.BuiltIn.QUATERNIONS_XYZW;
import static io.geodesica.manifold.BuiltIn.ROTATION_MATRICES;
import static io.geodesica.manifold.BuiltIn.ROTATION_VECTORS;
import static io.geodesica.manifold.BuiltIn.SHAPES_3D;
import static io.geodesica.manifold.BuiltIn.SIZE_AND_SHAPES_3D;
import static io.geodesica.manifold.BuiltIn.SPD;
import static io.geodesica.manifold.BuiltIn.SPD_BURES_WASSERSTEIN;
import static io.geodesica.manifold.BuiltIn.SPD_LOG_EUCLIDEAN;
import static io.geodesica.manifold.BuiltIn.SPHERE;

import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.Parameter;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Manifold;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The built-ins that a table would fit, when it does not fit the chosen one. A size is easily off
 * by one, since sphere(2) has three columns. But twelve numbers may be six landmarks in the plane
 * or four in space, so a count that fits in several ways is no reason for a hint.
 */
final class Alternatives {
  private static final int LARGEST_SIZE = 128;

  private static final Set<BuiltIn> SHAPES =
      EnumSet.of(PLANAR_SHAPES, SHAPES_3D, PLANAR_SIZE_AND_SHAPES, SIZE_AND_SHAPES_3D);

  /** Kinds that are easily taken for each other. */
  private static final List<Set<BuiltIn>> KIN =
      List.of(
          EnumSet.of(PLANAR_SHAPES, SHAPES_3D),
          EnumSet.of(PLANAR_SIZE_AND_SHAPES, SIZE_AND_SHAPES_3D),
          EnumSet.of(SPD, CORRELATIONS),
          EnumSet.of(SPD_LOG_EUCLIDEAN, CORRELATIONS),
          EnumSet.of(SPD_BURES_WASSERSTEIN, CORRELATIONS),
          EnumSet.of(SPHERE, GLOBE),
          EnumSet.of(AXES, AXES_DEGREES),
          EnumSet.of(
              QUATERNIONS,
              QUATERNIONS_XYZW,
              ROTATION_MATRICES,
              EULER_ANGLES,
              EULER_DEGREES,
              ROTATION_VECTORS,
              POSES));

  /** What a pose has besides its rotation. */
  private static final String TRANSLATION = "euclidean(3) * ";

  /**
   * A kind and size that can read the table.
   *
   * @param width the number of columns that it reads
   * @param named whether their names tell what they hold
   */
  private record Reading(BuiltIn.Factor factor, int width, boolean named) {
    /** Only the user knows a sequence of Euler angles. */
    String expression() {
      BuiltIn kind = factor.kind();
      return kind.sizes().isPresent()
          ? kind.expression(factor.size())
          : kind.expression(kind.parameters().stream().map(Parameter::name).toList());
    }
  }

  private Alternatives() {}

  /** Whether shapes are wanted from a table whose rows hold just one x and y. */
  static boolean isLongForm(ManifoldDefinition definition, List<String> numeric) {
    return definition.factors().stream().anyMatch(factor -> SHAPES.contains(factor.kind()))
        && TableColumns.namedLike(List.of("x", "y"), numeric).isPresent()
        && numeric.size() < definition.coordinates().size();
  }

  /** A sentence after a space, or nothing. */
  static String hint(ManifoldDefinition definition, List<String> numeric) {
    if (definition.factorExpressions().size() != 1 || definition.factors().isEmpty()) {
      return "";
    }
    BuiltIn.Factor chosen = definition.factors().get(0);
    Set<BuiltIn> kinds =
        KIN.stream()
            .filter(kin -> kin.contains(chosen.kind()))
            .findFirst()
            .orElse(Set.of(chosen.kind()));
    String before = chosen.kind() == POSES ? TRANSLATION : "";
    List<Reading> readings =
        kinds.stream()
            .filter(kind -> kind.parameters().size() < 2)
            .flatMap(kind -> readings(before, kind, numeric).stream())
            .toList();
    List<String> likely =
        likely(readings, chosen).stream().map(reading -> before + reading.expression()).toList();
    return likely.isEmpty() ? "" : " They would fit " + String.join(" or ", likely) + ".";
  }

  /**
   * Those that names speak for; or else the only one, or those of the size that the user had in
   * mind.
   */
  private static List<Reading> likely(List<Reading> readings, BuiltIn.Factor chosen) {
    boolean named = readings.stream().anyMatch(Reading::named);
    List<Reading> best = readings.stream().filter(reading -> reading.named == named).toList();
    int width = best.stream().mapToInt(Reading::width).max().orElse(0);
    List<Reading> widest = best.stream().filter(reading -> reading.width == width).toList();
    List<Reading> ownKind =
        widest.stream().filter(reading -> reading.factor.kind() == chosen.kind()).toList();
    if (named) {
      return ownKind.isEmpty() ? widest : ownKind;
    }
    return widest.size() == 1
        ? widest
        : widest.stream().filter(reading -> reading.factor.size() == chosen.size()).toList();
  }

  private static List<Reading> readings(String before, BuiltIn kind, List<String> numeric) {
    List<Reading> readings = new ArrayList<>();
    int most = kind.sizes().isPresent() ? LARGEST_SIZE : 0;
    for (int size = kind.sizes().map(BuiltIn.Sizes::least).orElse(0); size <= most; size++) {
      Manifold manifold = ManifoldDefinition.builtIn(before + kind.expression(size)).manifold();
      if (manifold.coordinates().size() > numeric.size()) {
        break;
      }
      Conventions conventions = manifold.conventions().orElseThrow();
      BuiltIn.Factor factor = new BuiltIn.Factor(kind, size);
      conventions
          .findColumns(numeric)
          .ifPresent(
              found ->
                  readings.add(new Reading(factor, found.size(), conventions.areTelling(found))));
    }
    return readings;
  }
}
