package io.geodesica.report.view;

import io.geodesica.report.page.Page;
import io.geodesica.report.page.Phrases;
import java.util.List;

/** The page of points as they are. */
public record PointsView(Subject subject) {
  public Page page() {
    return subject.page(
        "Manifold view",
        List.of(Phrases.count(subject.rows.length, "row") + "."),
        null,
        subject.stage().map(stage -> stage.rows().panel("The data")).stream().toList());
  }
}
