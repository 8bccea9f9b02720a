package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.output.Runs;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.Tangents;
import io.geodesica.curvature.Walk;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The points Exp(t v) from each row's point, at evenly spaced times from 0. Gives the table {@code
 * trace}. A geodesic that ends early closes with a row that has the reason in place of a point.
 *
 * @param velocity the columns of v
 * @param jacobiValue the columns of a Jacobi field J at the start; empty for zero
 * @param jacobiRate those of its covariant derivative; empty for zero. With neither, no field.
 */
public record GeodesicTraceAnalysis(
    RowSettings rows,
    List<String> velocity,
    int steps,
    double endTime,
    List<String> jacobiValue,
    List<String> jacobiRate)
    implements Analysis {
  public static final int DEFAULT_STEPS = 100;
  public static final int MOST_STEPS = 1_000_000;
  public static final double DEFAULT_END_TIME = 1;

  private static final String VELOCITY = "velocity";
  private static final String VALUE = "Jacobi field's value";
  private static final String RATE = "Jacobi field's rate";

  /** Row, its ID, t and Status. */
  private static final int OTHER_COLUMNS = 4;

  public GeodesicTraceAnalysis {
    velocity = List.copyOf(velocity);
    jacobiValue = List.copyOf(jacobiValue);
    jacobiRate = List.copyOf(jacobiRate);
    Limits.requireCount("steps", steps, 1, MOST_STEPS);
    Limits.requireLength("end time", endTime);
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = columns(definition, input);
    Tangents.require(velocity, VELOCITY, columns, input);
    if (!jacobiValue.isEmpty()) {
      Tangents.require(jacobiValue, VALUE, columns, input);
    }
    if (!jacobiRate.isEmpty()) {
      Tangents.require(jacobiRate, RATE, columns, input);
    }
    LayoutBuilder layout =
        LayoutBuilder.table("trace").inputRow().numbers("t").numbers(columns.names());
    if (hasField()) {
      layout.numbers(columns.vectorNames("Jacobi")).numbers("Jacobi norm");
    }
    return List.of(layout.status().build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    Layout layout = layouts(definition, input.columns()).get(0);
    int width = layout.columns().size() - OTHER_COLUMNS;
    Limits.requireRoom(
        (double) input.rowCount() * (steps + 1) * (width + Limits.OVERHEAD), "rows or steps");
    Work work = Work.of(host);
    PointColumns columns = columns(definition, input.columns());
    Points points = new Points(input, columns, rows, work.part(0, 0.05, "Checking rows"));
    Statuses statuses = points.statuses;
    Tangents velocities = new Tangents(points.manifold(), input, velocity, VELOCITY, statuses);
    Tangents values = new Tangents(points.manifold(), input, jacobiValue, VALUE, statuses);
    Tangents rates = new Tangents(points.manifold(), input, jacobiRate, RATE, statuses);
    Shortfalls shortfalls = new Shortfalls(input, statuses, rows.unusableRows());
    double[][][] traces = new double[points.rowCount()][0][];
    statuses.forEachUsable(
        work.part(0.05, 1, "Tracing geodesics"),
        row -> {
          TangentSpace space = points.manifold().at(points.point(row));
          double[] zero = new double[definition.dimension()];
          JacobiField field =
              new JacobiField(
                  jacobiValue.isEmpty() ? zero : values.vector(row, space),
                  jacobiRate.isEmpty() ? zero : rates.vector(row, space));
          Walk start =
              new Walk(
                  space, velocities.vector(row, space), hasField() ? List.of(field) : List.of());
          traces[row] = trace(start, points, reason -> shortfalls.note(row, reason), work);
        });
    List<String> warnings = points.warnings();
    Stream.of(shortfalls.warning(), velocities.warning(), values.warning(), rates.warning())
        .forEach(warning -> warning.ifPresent(warnings::add));
    ResultTable table =
        Runs.table(
            layout,
            traces.length,
            row -> traces[row].length + (shortfalls.isComplete(row) ? 0 : 1),
            (sink, row, step) -> {
              Cells.inputRow(sink, input, row);
              Cells.numbers(sink, endTime * ((double) step / steps));
              if (step < traces[row].length) {
                Cells.numbers(sink, traces[row][step]);
                sink.text(statuses.of(row));
              } else {
                Cells.missing(sink, width);
                sink.text(shortfalls.status(row));
              }
            });
    return new Outcome(List.of(table), warnings, Optional.empty());
  }

  /** The cells for each time that the geodesic reaches. */
  private double[][] trace(Walk start, Points points, Consumer<String> obstacle, Work work) {
    List<double[]> trace = new ArrayList<>();
    try {
      Walk walk = start;
      trace.add(cells(walk, points));
      while (trace.size() <= steps) {
        work.checkCancelled();
        walk = walk.after(endTime / steps);
        trace.add(cells(walk, points));
      }
    } catch (GeometryException e) {
      obstacle.accept(e.reason());
    }
    return trace.toArray(double[][]::new);
  }

  private static double[] cells(Walk walk, Points points) {
    DoubleStream.Builder cells = DoubleStream.builder();
    Arrays.stream(points.written(walk.space().point())).forEach(cells);
    for (JacobiField field : walk.fields()) {
      Arrays.stream(points.written(walk.space(), field.value())).forEach(cells);
      cells.add(Vectors.norm(field.value()));
    }
    return Walk.requireFinite(cells.build().toArray());
  }

  private boolean hasField() {
    return !jacobiValue.isEmpty() || !jacobiRate.isEmpty();
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    List<String> taken =
        Stream.of(velocity, jacobiValue, jacobiRate).flatMap(List::stream).toList();
    return PointColumns.of(definition, rows, input, taken);
  }
}
