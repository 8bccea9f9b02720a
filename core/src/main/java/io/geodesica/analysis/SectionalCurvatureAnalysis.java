package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.Tangents;
import io.geodesica.curvature.CurvatureRange;
import io.geodesica.curvature.Section;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The curvature at each row's point. Gives the table {@code curvature}, which for the plane of a
 * model has the model's base point as its only row.
 *
 * @param jacobiStep the distance t in the estimate 6 (t - |J(t)|) / t^3
 */
public record SectionalCurvatureAnalysis(RowSettings rows, Plane plane, double jacobiStep)
    implements Analysis {
  public static final double DEFAULT_JACOBI_STEP = 0.01;

  private static final String TABLE = "curvature";
  private static final String FIRST = "first vector";
  private static final String SECOND = "second vector";

  /** An error in the estimate of less than this over t^2 comes from rounding in |J|. */
  private static final double ROUNDING = 1e-13;

  /** An error that is not worth a warning, even where the curvature is 0. */
  private static final double NEGLIGIBLE = 1e-6;

  public SectionalCurvatureAnalysis {
    Limits.requireLength("Jacobi step", jacobiStep);
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    LayoutBuilder layout;
    if (plane.spec().isPresent()) {
      layout = LayoutBuilder.table(TABLE).numbers(modelColumns(definition).names());
    } else {
      PointColumns columns = columns(definition, input);
      if (plane.isInColumns()) {
        if (definition.dimension() == 1) {
          throw new BadInputException("A curve has no planes. Choose no vector columns.");
        }
        Tangents.require(plane.first, FIRST, columns, input);
        Tangents.require(plane.second, SECOND, columns, input);
      }
      layout = LayoutBuilder.appendedTo(input, TABLE);
    }
    if (plane.spec().isPresent() || plane.isInColumns() || definition.dimension() == 2) {
      layout.numbers("Sectional curvature", "Jacobi estimate");
    }
    return List.of(
        layout.numbers("Min curvature", "Max curvature", "Scalar curvature").status().build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    Layout layout = layouts(definition, input.columns()).get(0);
    return plane.spec().isPresent()
        ? ofModel(modelColumns(definition).manifold(), layout, Work.of(host))
        : ofRows(columns(definition, input.columns()), input, layout, Work.of(host));
  }

  private Outcome ofRows(PointColumns columns, Table input, Layout layout, Work work) {
    Points points = new Points(input, columns, rows, work.part(0, 0.1, "Checking rows"));
    Manifold manifold = points.manifold();
    Statuses statuses = points.statuses;
    Tangents first = new Tangents(manifold, input, plane.first, FIRST, statuses);
    Tangents second = new Tangents(manifold, input, plane.second, SECOND, statuses);
    Shortfalls shortfalls = new Shortfalls(input, statuses, rows.unusableRows());
    Figures[] figures = new Figures[points.rowCount()];
    statuses.forEachUsable(
        work.part(0.1, 1, "Measuring curvature"),
        row -> {
          TangentSpace space = manifold.at(points.point(row));
          Optional<Section> section = Optional.empty();
          if (plane.isInColumns()) {
            section =
                Optional.of(
                    Section.spannedBy(
                        space, first.direction(row, space), second.direction(row, space)));
          } else if (manifold.dimension() == 2) {
            section = Optional.of(new Section(space, Vectors.axis(2, 0), Vectors.axis(2, 1)));
          }
          figures[row] = measure(manifold, space, section, work);
          figures[row].shortfall().ifPresent(reason -> shortfalls.note(row, reason));
        });
    List<String> warnings = points.warnings();
    Stream.of(shortfalls.warning(), first.warning(), second.warning())
        .forEach(warning -> warning.ifPresent(warnings::add));
    warnings.addAll(doubts(statuses.usable().mapToObj(row -> figures[row]).toList()));
    ResultTable table = shortfalls.table(layout, (sink, row) -> figures[row].write(sink));
    return new Outcome(List.of(table), warnings, Optional.empty())
        .with(
            new Findings.Curvature(
                new Findings.Cloud(points),
                row -> figures[row].range.curvatures(),
                row -> figures[row].curvature));
  }

  private Outcome ofModel(Manifold manifold, Layout layout, Work work) {
    ModelData model = plane.model().data();
    Figures figures;
    try {
      TangentSpace space = manifold.at(manifold.place(model.basePoint()).point());
      double[] first = manifold.vector(space, model.components().get(0).direction());
      double[] second = manifold.vector(space, model.components().get(1).direction());
      figures =
          measure(manifold, space, Optional.of(Section.spannedBy(space, first, second)), work);
    } catch (GeometryException e) {
      throw new BadInputException(
          "The PGA model gives no plane: " + Words.midSentence(e.reason()) + ". Fit it again.", e);
    }
    List<String> warnings = doubts(List.of(figures));
    figures.shortfall().ifPresent(reason -> warnings.add(reason + ". Use a shorter Jacobi step."));
    ResultTable table =
        new ResultTable(
            layout,
            1,
            (sink, row) -> {
              Cells.numbers(sink, model.basePoint());
              figures.write(sink);
              sink.text(figures.shortfall().orElse("OK"));
            });
    return new Outcome(List.of(table), warnings, Optional.empty());
  }

  private Figures measure(
      Manifold manifold, TangentSpace space, Optional<Section> section, Work work) {
    CurvatureRange range = CurvatureRange.at(manifold, space, work);
    if (section.isEmpty()) {
      return new Figures(range, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    }
    OptionalDouble curvature = OptionalDouble.of(section.get().curvature());
    try {
      OptionalDouble estimate = OptionalDouble.of(section.get().jacobiEstimate(jacobiStep));
      return new Figures(range, curvature, estimate, Optional.empty());
    } catch (GeometryException e) {
      String reason = "No Jacobi estimate: " + Words.midSentence(e.reason());
      return new Figures(range, curvature, OptionalDouble.empty(), Optional.of(reason));
    }
  }

  private List<String> doubts(List<Figures> all) {
    List<String> warnings = new ArrayList<>();
    if (!all.stream().allMatch(figures -> figures.range.converged())) {
      warnings.add(
          "The search for the least and greatest curvature stopped before it converged, so the"
              + " true range may be wider.");
    }
    if (all.stream().anyMatch(this::isEstimateRounding)) {
      warnings.add(
          "The Jacobi step is so short that rounding spoils the estimate. Use a longer one, such"
              + " as a hundredth of the radius of curvature.");
    }
    return warnings;
  }

  private boolean isEstimateRounding(Figures figures) {
    if (figures.estimate.isEmpty()) {
      return false;
    }
    double curvature = figures.curvature.orElseThrow();
    double error = Math.abs(figures.estimate.orElseThrow() - curvature);
    return error * jacobiStep * jacobiStep < ROUNDING
        && error > Math.max(0.01 * Math.abs(curvature), NEGLIGIBLE);
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    List<String> taken = Stream.concat(plane.first.stream(), plane.second.stream()).toList();
    return PointColumns.of(definition, rows, input, taken);
  }

  private PointColumns modelColumns(ManifoldDefinition definition) {
    ModelSpec spec = plane.spec().orElseThrow();
    if (!spec.definition().equals(definition)) {
      throw new BadInputException(
          "The PGA model was fitted on another manifold. Use the model's manifold, or fit it again.");
    }
    List<Column> columns =
        spec.columns().stream().map(name -> new Column(name, Column.Type.NUMBER)).toList();
    RowSettings chosen =
        new RowSettings(spec.columns(), null, rows.unusableRows(), rows.tolerance());
    return PointColumns.of(definition, chosen, columns, List.of());
  }

  /** One point's results. Without a plane, the curvature and its estimate have no columns. */
  private record Figures(
      CurvatureRange range,
      OptionalDouble curvature,
      OptionalDouble estimate,
      Optional<String> shortfall) {
    void write(CellSink sink) {
      if (curvature.isPresent()) {
        Cells.numbers(sink, curvature.getAsDouble());
        estimate.ifPresentOrElse(value -> Cells.numbers(sink, value), sink::missing);
      }
      Curvatures all = range.curvatures();
      Cells.numbers(sink, all.least(), all.greatest(), all.scalar());
    }
  }
}
