package io.geodesica.knime.node.view;

import io.geodesica.knime.dialog.Connected;
import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.format.Landmarks;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.report.scenery.Entries;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Holds if the manifold or one of its factors has a kind of picture, or is not yet known. */
abstract class WhenDrawn implements EffectPredicateProvider {
  private final Predicate<Manifold> hasPicture;

  WhenDrawn(Predicate<Manifold> hasPicture) {
    this.hasPicture = hasPicture;
  }

  @Override
  public final EffectPredicate init(PredicateInitializer initializer) {
    return initializer.getConstant(
        input ->
            new Connected(input)
                .definition()
                .map(definition -> withFactors(definition.manifold()).anyMatch(hasPicture))
                .orElse(true));
  }

  private static Stream<Manifold> withFactors(Manifold manifold) {
    return Stream.concat(Stream.of(manifold), manifold.factors().stream().map(Factor::manifold));
  }

  static final class AsSphere extends WhenDrawn {
    AsSphere() {
      super(manifold -> maybeSphere(manifold) || hasBodyAxes(Appearance.of(manifold)));
    }

    // A surface that is given by formulas may be a sphere too.
    private static boolean maybeSphere(Manifold manifold) {
      return manifold.dimension() == 2 && !(manifold.format() instanceof Landmarks);
    }

    private static boolean hasBodyAxes(Appearance appearance) {
      return appearance.equals(Named.ROTATION) || appearance.equals(Named.POSE);
    }
  }

  static final class AsShapes extends WhenDrawn {
    AsShapes() {
      super(manifold -> manifold.format() instanceof Landmarks);
    }
  }

  static final class AsMatrices extends WhenDrawn {
    AsMatrices() {
      super(manifold -> Entries.order(manifold) > 0);
    }
  }
}
