package io.geodesica.analysis;

import io.geodesica.analysis.Findings.Ray;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.Runs;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.analysis.rows.Tangents;
import io.geodesica.curvature.Scan;
import io.geodesica.curvature.Scanner;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Scans the geodesics of a {@link ConjugatePointAnalysis}, and makes its tables. */
final class ConjugatePointRun {
  private static final String FEWER = "rows, directions or profile steps";

  /** What a geodesic's objects cost, counted in numbers. */
  private static final int ROOM_FOR_GEODESIC = 8 * Limits.OVERHEAD;

  private record Result(List<Ray> rays, Scanner.Bound bound, double extent) {}

  private final ConjugatePointAnalysis settings;
  private final Table input;
  private final Points points;
  private final Tangents given;
  private final Shortfalls shortfalls;
  private final Work work;
  private final double[][] spread;
  private final int raysPerRow;
  private final Result[] results;
  private final AtomicLong room;

  ConjugatePointRun(ConjugatePointAnalysis settings, Table input, PointColumns columns, Work work) {
    this.settings = settings;
    this.work = work;
    int count = settings.direction().isEmpty() ? settings.directions() : 0;
    long roomForRay = ROOM_FOR_GEODESIC + columns.names().size() + 2L * settings.profileSteps();
    double roomForRays = (input.rowCount() + 1.0) * Math.max(1, count) * roomForRay;
    Limits.requireRoom(roomForRays, FEWER);
    room = new AtomicLong((long) roomForRays);
    spread = Directions.covering(columns.manifold().dimension(), count);
    raysPerRow = Math.max(1, spread.length);
    this.input = input;
    points = new Points(input, columns, settings.rows(), work.part(0, 0.02, "Checking rows"));
    given =
        new Tangents(
            points.manifold(),
            input,
            settings.direction(),
            ConjugatePointAnalysis.ROLE,
            points.statuses);
    shortfalls = new Shortfalls(input, points.statuses, settings.rows().unusableRows());
    results = new Result[points.rowCount()];
    points.statuses.forEachUsable(
        work.part(0.02, 1, "Scanning geodesics"), row -> results[row] = scan(row));
  }

  ResultTable conjugatePoints(Layout layout) {
    return Runs.table(
        layout,
        results.length * raysPerRow,
        index -> ray(index).map(ray -> ray.scan().points().size()).orElse(0),
        (sink, index, place) -> {
          Ray ray = ray(index).orElseThrow();
          Scan.Point point = ray.scan().points().get(place);
          writeOrigin(sink, index);
          Cells.numbers(sink, point.distance());
          sink.integer(point.multiplicity());
          Cells.numbers(sink, ray.direction());
          Cells.numbers(sink, points.written(point.position()));
        });
  }

  ResultTable bounds(Layout layout) {
    return shortfalls.table(
        layout,
        (sink, row) -> {
          double bound = results[row].bound.distance();
          if (Double.isFinite(bound)) {
            Cells.numbers(sink, bound);
          } else {
            sink.missing();
          }
          Cells.numbers(sink, results[row].extent);
        });
  }

  ResultTable profile(Layout layout) {
    return Runs.table(
        layout,
        results.length * raysPerRow,
        index -> ray(index).map(ray -> ray.profile().least().length).orElse(0),
        (sink, index, step) -> {
          Scanner.Profile profile = ray(index).orElseThrow().profile();
          writeOrigin(sink, index);
          double t = settings.length() * ((double) step / settings.profileSteps());
          Cells.numbers(sink, t, profile.least()[step], profile.greatest()[step]);
        });
  }

  Findings findings() {
    return new Findings.Conjugates(
        new Findings.Cloud(points),
        settings.length(),
        settings.profileSteps(),
        row -> results[row].rays,
        row -> results[row].bound.distance());
  }

  List<String> warnings() {
    List<String> warnings = points.warnings();
    shortfalls.warning().ifPresent(warnings::add);
    given.warning().ifPresent(warnings::add);
    if (!points.statuses.usable().allMatch(row -> results[row].bound.converged())) {
      warnings.add(
          "The search over directions stopped before it converged. The bounds hold, but lower ones"
              + " may exist. Scan more directions.");
    }
    return warnings;
  }

  private Result scan(int row) {
    TangentSpace space = points.manifold().at(points.point(row));
    Scanner scanner = Scanner.of(points.manifold(), space, settings.length(), work);
    boolean isGiven = spread.length == 0;
    double[][] directions = isGiven ? new double[][] {given.direction(row, space)} : spread;
    List<Ray> rays = new ArrayList<>();
    for (double[] direction : directions) {
      work.checkCancelled();
      Scan scan = scanner.scan(direction);
      long roomForPoint = 3L * Limits.OVERHEAD + space.point().length;
      Limits.requireRoom(
          (double) room.addAndGet(scan.points().size() * roomForPoint),
          "rows or directions, or a shorter length");
      rays.add(
          new Ray(
              points.manifold().vectorRow(space, direction),
              scan,
              profile(scanner, direction, scan)));
    }
    List<Scan> scans = rays.stream().map(Ray::scan).toList();
    Scan shortest = scans.stream().min(Comparator.comparingDouble(Scan::extent)).orElseThrow();
    shortest
        .obstacle()
        .ifPresent(
            reason ->
                shortfalls.note(row, reason + " at distance " + Words.number(shortest.extent())));
    Scanner.Bound bound =
        isGiven ? new Scanner.Bound(shortest.first(), true) : scanner.bound(directions, scans);
    return new Result(rays, bound, shortest.extent());
  }

  /** A curve has no fields across its geodesics. */
  private Scanner.Profile profile(Scanner scanner, double[] direction, Scan scan) {
    return settings.profileSteps() == 0 || direction.length == 1
        ? new Scanner.Profile(new double[0], new double[0])
        : scanner.profile(direction, settings.profileSteps(), scan.extent());
  }

  /** The geodesics are numbered through all rows. Those of an unusable row do not exist. */
  private Optional<Ray> ray(int index) {
    int row = index / raysPerRow;
    return points.statuses.isUsable(row)
        ? Optional.of(results[row].rays.get(index % raysPerRow))
        : Optional.empty();
  }

  private void writeOrigin(CellSink sink, int index) {
    Cells.inputRow(sink, input, index / raysPerRow);
    sink.integer(index % raysPerRow + 1);
  }
}
