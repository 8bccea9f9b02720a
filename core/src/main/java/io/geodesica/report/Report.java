package io.geodesica.report;

import com.google.gson.JsonObject;
import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Findings;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.report.page.Html;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.ReportJson;
import io.geodesica.report.view.AnovaView;
import io.geodesica.report.view.CentreView;
import io.geodesica.report.view.ClassesView;
import io.geodesica.report.view.ConjugateView;
import io.geodesica.report.view.CurvatureView;
import io.geodesica.report.view.DefinitionView;
import io.geodesica.report.view.Excerpt;
import io.geodesica.report.view.ModelView;
import io.geodesica.report.view.PgaView;
import io.geodesica.report.view.RegressionView;
import io.geodesica.report.view.SlopesView;
import io.geodesica.report.view.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a result's page shows. It is immutable, and its size does not grow with the table's. */
public final class Report {
  private final JsonObject json;

  private Report(JsonObject json) {
    this.json = json;
  }

  private Report(Page page) {
    this(ReportJson.of(page));
  }

  /** The report on a manifold itself. */
  public static Report of(ManifoldDefinition definition) {
    return new Report(DefinitionView.page(definition));
  }

  /** The page of a model: its components, its base point and its manifold. */
  public static Report of(PgaModel model) {
    return new Report(ModelView.page(model));
  }

  /**
   * The report on an outcome. If that has no findings, it shows the start of the first table.
   *
   * @param colourColumn the input's column by which rows are coloured, or null for the default
   */
  public static Report of(
      ManifoldDefinition definition,
      Table input,
      Outcome outcome,
      @Nullable String colourColumn,
      Host host) {
    checkColourColumn(colourColumn, input.columns());
    Work work = Work.of(host).part(1, 1, "Drawing the report");
    return new Report(
        outcome
            .findings()
            .map(
                findings ->
                    page(
                        new Subject(
                            definition, input, outcome, findings.cloud(), colourColumn, work),
                        findings))
            .orElseGet(() -> plainPage(input, outcome)));
  }

  /** Refuses, before any long work, a colour column that the input does not have. */
  public static void checkColourColumn(@Nullable String name, List<Column> input) {
    if (name != null && input.stream().noneMatch(column -> column.name().equals(name))) {
      throw new BadInputException(
          "The table has no column '" + name + "' to colour the rows by. Choose another, or none.");
    }
  }

  /**
   * Reads what {@link #toJson} wrote, in this release or an earlier one.
   *
   * @throws BadInputException if the text is damaged or from a later release
   */
  public static Report fromJson(String text) {
    return new Report(ReportJson.read(text));
  }

  /** The stored form, which states its format's version and holds no script. */
  public String toJson() {
    return ReportJson.write(json);
  }

  /** The page, which asks for nothing from the network. */
  public String toHtml() {
    return Html.around(toJson());
  }

  private static Page page(Subject subject, Findings findings) {
    if (findings instanceof Findings.Centres centres) {
      return new CentreView(subject, centres).page();
    }
    if (findings instanceof Findings.Classes classes) {
      return new ClassesView(subject, classes).page();
    }
    if (findings instanceof Findings.Curvature curvature) {
      return new CurvatureView(subject, curvature).page();
    }
    if (findings instanceof Findings.Conjugates conjugates) {
      return new ConjugateView(subject, conjugates).page();
    }
    if (findings instanceof Findings.Comparison comparison) {
      return new AnovaView(subject, comparison).page();
    }
    if (findings instanceof Findings.Trends trends) {
      return new SlopesView(subject, trends).page();
    }
    if (findings instanceof Findings.Trend trend) {
      return new RegressionView(subject, trend).page();
    }
    return new PgaView(subject, (Findings.Pga) findings).page();
  }

  private static Page plainPage(Table input, Outcome outcome) {
    ResultTable table = outcome.tables().get(0);
    Panel panel = Excerpt.of("", table, input, name -> false);
    return new Page(
        Phrases.capitalised(table.layout().name()),
        List.of(),
        outcome.warnings(),
        List.of(),
        null,
        List.of(panel));
  }
}
