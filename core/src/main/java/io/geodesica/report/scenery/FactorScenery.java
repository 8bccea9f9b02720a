package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A product, by the pictures of its first factors that have one. */
record FactorScenery(List<Part> parts, int pictured) implements Scenery {
  private static final int MOST_FACTORS = 6;

  record Part(Factor factor, Space space, Scenery scenery) {}

  static Optional<Scenery> of(Space whole) {
    List<Part> parts = new ArrayList<>();
    for (Factor factor : whole.manifold().factors()) {
      if (Appearance.of(factor.manifold()) instanceof Named named) {
        Space space = whole.part(factor);
        Scenery.of(named, space).ifPresent(scenery -> parts.add(new Part(factor, space, scenery)));
      }
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new FactorScenery(parts.stream().limit(MOST_FACTORS).toList(), parts.size()));
  }

  @Override
  public List<Panel> panels(Scene scene) {
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      String count = pictured > parts.size() ? " (%d of %d)".formatted(i + 1, pictured) : "";
      String title = Phrases.shortened(String.join(", ", part.space.names())) + count;
      panels.addAll(part.scenery.panels(scene.part(title, part.factor)));
    }
    return panels;
  }
}
