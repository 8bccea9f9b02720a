package io.geodesica.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Findings;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Survey;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.report.page.Colouring;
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
import io.geodesica.report.view.PointsView;
import io.geodesica.report.view.RegressionView;
import io.geodesica.report.view.SlopesView;
import io.geodesica.report.view.Subject;
import java.util.List;
import java.util.function.IntUnaryOperator;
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
    Report report =
        new Report(
            outcome
                .findings()
                .map(
                    findings -> {
                      Subject subject = new Subject(definition, input, outcome, work);
                      return outcome.tables().isEmpty()
                          ? new PointsView(subject, findings).page()
                          : page(subject, findings);
                    })
                .orElseGet(() -> plainPage(input, outcome)));
    return colourColumn == null ? report : report.colouredBy(input, colourColumn);
  }

  /**
   * The pictures of a table of points. Where they are shapes or matrices, or their space cannot be
   * drawn, this finds their mean and first modes by linearized PGA.
   */
  public static Report ofPoints(
      ManifoldDefinition definition, Table input, RowSettings rows, Host host) {
    Survey survey = new Survey(rows);
    Outcome outcome =
        PointsView.isDirect(definition)
            ? survey.points(definition, input, host)
            : survey.modes(definition, input, host);
    return of(definition, input, outcome, null, host);
  }

  /** The same with a model's geodesics and modes, and the rows' scores on them. */
  public static Report ofPoints(PgaModel model, Table input, RowSettings rows, Host host) {
    return of(model.definition(), input, new Survey(rows).scores(model, input, host), null, host);
  }

  /** Refuses, before any row is read, columns in which {@link #ofPoints} would find no points. */
  public static void checkPoints(
      ManifoldDefinition definition, List<Column> input, RowSettings rows) {
    PointColumns.of(definition, rows, input, List.of());
  }

  /** The same for a model's points. */
  public static void checkPoints(ModelSpec model, List<Column> input, RowSettings rows) {
    new PgaApplyAnalysis(rows, 1, false).layouts(model, input);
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
    return toHtml("");
  }

  /**
   * The page with a script of the host's, which runs last and finds the page's hooks in {@code
   * window.geodesica}.
   */
  public String toHtml(String script) {
    return Html.of(json, script);
  }

  /** Whole sentences for the user, which the page shows too. */
  public List<String> warnings() {
    return json.getAsJsonArray("warnings").asList().stream().map(JsonElement::getAsString).toList();
  }

  /** This report in another look. */
  public Report with(Look look) {
    return new Report(ReportJson.with(json, "look", look.json()));
  }

  /**
   * This report with its rows coloured by a column.
   *
   * @param input the table from which it was made
   */
  public Report colouredBy(Table input, String column) {
    checkColourColumn(column, input.columns());
    return with(Colouring.of(input, column, ReportJson.indices(json, input.rowCount())));
  }

  /**
   * This report with a colour of its own for each row.
   *
   * @param column from which the colours come, if known; it gives the legend and the groups
   * @param rgb 0xRRGGBB for a row's index in the table
   */
  public Report colouredBy(Table input, @Nullable String column, IntUnaryOperator rgb) {
    checkColourColumn(column, input.columns());
    return with(Colouring.own(input, column, ReportJson.indices(json, input.rowCount()), rgb));
  }

  private Report with(Colouring colouring) {
    return new Report(ReportJson.with(json, "colouring", ReportJson.tree(colouring)));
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
        Phrases.capitalised(table.layout().name()), List.of(), outcome.warnings(), List.of(panel));
  }
}
