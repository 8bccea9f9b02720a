package io.geodesica.report.view;

import io.geodesica.analysis.Findings;
import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.scenery.Portraits.Sitter;
import io.geodesica.report.scenery.Scenery;
import io.geodesica.report.scenery.Space;
import java.util.List;
import java.util.Optional;

/** The page of Manifold View: points alone, with their own modes, or with a model's. */
public record PointsView(Subject subject, Findings found) {
  /** Whether rows can be drawn as marks, so that nothing has to be fitted to them. */
  public static boolean isDirect(ManifoldDefinition definition) {
    List<String> names = definition.coordinates();
    Space space = new Space(definition.manifold(), names, new double[names.size()]);
    return Scenery.of(Appearance.of(definition), space).isPresent();
  }

  public Page page() {
    String rows = Phrases.count(subject.rows.length, "row");
    if (subject.rows.length == 0) {
      return page("The table has no rows.", List.of());
    }
    if (found instanceof Findings.Scored scored) {
      return page(
          rows + ", with their scores on the model.",
          Components.of(subject, scored).panels("Base point", new double[0], Optional.empty()));
    }
    if (found instanceof Findings.Pga pga) {
      return page(
          rows + ", with their mean and their first modes by linearized PGA.",
          Components.of(subject, pga).panels("Mean", PgaView.shares(pga), Optional.empty()));
    }
    return page(
        rows + ".",
        subject.stage().map(stage -> stage.rows().panels("The data")).orElseGet(this::firstRow));
  }

  /** All that there is to draw of rows that have no modes. */
  private List<Panel> firstRow() {
    int row = subject.rows[0];
    Sitter first = new Sitter(Phrases.capitalised(subject.name(row)), subject.cloud.point(row));
    return subject
        .crowd(first.point(), List.of(first))
        .or(
            () ->
                subject
                    .portraits()
                    .flatMap(each -> each.centres("The first row", List.of(first), i -> List.of())))
        .stream()
        .toList();
  }

  private Page page(String note, List<Panel> panels) {
    return subject.page("Manifold view", List.of(note), null, panels);
  }
}
