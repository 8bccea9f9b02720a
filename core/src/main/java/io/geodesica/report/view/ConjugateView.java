package io.geodesica.report.view;

import static io.geodesica.report.page.Phrases.number;

import io.geodesica.analysis.Findings.Conjugates;
import io.geodesica.analysis.Findings.Ray;
import io.geodesica.curvature.Scan;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The page of a scan for conjugate points. It follows the geodesics of the rows of least bound. */
public record ConjugateView(Subject subject, Conjugates found) {
  private static final String TITLE = "Conjugate points";

  /** Further rows are followed while their geodesics are fewer than this. */
  private static final int FEW_RAYS = 12;

  private static final int MOST_RAYS = 48;
  private static final int MOST_MARKS_PER_RAY = 20;
  private static final int PATH_STEPS = 64;
  private static final int PROFILE_STEPS = 200;

  /** A geodesic, and the row that it starts from. */
  private record Followed(int row, Ray ray) {}

  public Page page() {
    if (subject.rows.length == 0) {
      return subject.page(TITLE, List.of("The table has no rows."), null, List.of());
    }
    List<Followed> followed = followed();
    List<Panel> panels = new ArrayList<>();
    subject.stage().ifPresent(stage -> panels.addAll(fan(stage, followed)));
    if (followed.stream().anyMatch(each -> each.ray.profile().least().length > 1)) {
      panels.add(profile(followed));
    }
    Colouring colouring = null;
    if (Span.of(IntStream.of(subject.rows).mapToDouble(found.bound())).length()
        > 1e-6 * found.length()) {
      Histogram.of("Bounds of all rows", "Injectivity bound", subject.rows, found.bound())
          .ifPresent(panels::add);

      colouring = subject.quantity("Injectivity bound", found.bound());
    }
    if (Double.isFinite(found.bound().applyAsDouble(followed.get(0).row))) {
      panels.add(subject.firstTable("The points found"));
    }
    return subject.page(TITLE, notes(followed), colouring, panels);
  }

  private List<Followed> followed() {
    int perRow = found.rays().apply(subject.rows[0]).size();
    int[] chosen = Subject.sample(IntStream.range(0, perRow).toArray(), MOST_RAYS);
    return IntStream.of(subject.rows)
        .boxed()
        .sorted(Comparator.comparingDouble(found.bound()::applyAsDouble))
        .limit(Math.max(1, FEW_RAYS / perRow))
        .flatMap(
            row ->
                IntStream.of(chosen)
                    .mapToObj(i -> new Followed(row, found.rays().apply(row).get(i))))
        .toList();
  }

  private List<String> notes(List<Followed> followed) {
    int first = followed.get(0).row;
    double bound = found.bound().applyAsDouble(first);
    List<String> notes = new ArrayList<>();
    notes.add(
        Double.isFinite(bound)
            ? "The nearest conjugate point is at distance %s (%s). The injectivity radius there is at most that: a cut point can come sooner."
                .formatted(number(bound), subject.name(first))
            : "No conjugate point was found within length %s. A cut point can still come sooner."
                .formatted(number(found.length())));
    long all = (long) subject.rows.length * found.rays().apply(first).size();
    if (followed.size() < all) {
      notes.add(
          "The plots follow %d of %s, from where the bound is least."
              .formatted(followed.size(), Phrases.count(all, "geodesic")));
    }
    return notes;
  }

  private List<Panel> fan(Stage stage, List<Followed> followed) {
    stage.add(
        stage.lines(
            Style.CURVE,
            "Geodesics, until they focus or spread widely",
            followed.size(),
            i -> {
              Ray ray = followed.get(i).ray;
              TangentSpace start =
                  subject.cloud.manifold().at(subject.cloud.point(followed.get(i).row));
              Span lengths = new Span(0, drawnLength(ray));
              return stage.path(
                  start,
                  subject.cloud.manifold().vector(start, ray.direction()),
                  lengths,
                  PATH_STEPS);
            }));
    List<Scan.Point> firsts = conjugatePoints(followed, 1);
    return stage
        .rows()
        .add(
            Layer.points(
                Style.CONJUGATE,
                firsts.isEmpty() ? "" : "Conjugate point",
                firsts.stream().map(Scan.Point::position).toList(),
                firsts.stream().map(ConjugateView::describe).toList()))
        .panels("The fan of geodesics");
  }

  /** Geodesics that spread twice as fast as in flat space would soon dwarf the rest. */
  private double drawnLength(Ray ray) {
    double[] norms = ray.profile().least();
    for (int i = 1; i < norms.length && ray.scan().points().isEmpty(); i++) {
      if (norms[i] > 2 * length(i)) {
        return length(i);
      }
    }
    return Math.min(ray.scan().first(), ray.scan().extent());
  }

  private double length(int step) {
    return found.length() * step / found.steps();
  }

  private Panel profile(List<Followed> followed) {
    // Fields that grow exponentially would flatten those that vanish.
    double ceiling =
        followed.stream()
            .filter(each -> !each.ray.scan().points().isEmpty())
            .flatMapToDouble(each -> Arrays.stream(each.ray.profile().least()))
            .map(norm -> 2 * norm)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    List<List<double[]>> curves = followed.stream().map(each -> curve(each.ray, ceiling)).toList();
    List<Scan.Point> points = conjugatePoints(followed, MOST_MARKS_PER_RAY);
    return new Panel(
        "Jacobi fields along the way",
        "The least norm of a field that starts from zero at unit rate across the geodesic.",
        Panel.Plot.of(
            "Length",
            "Jacobi norm",
            Layer.lines(Style.CURVE, "", curves),
            Layer.points(
                Style.CONJUGATE,
                points.isEmpty() ? "" : "Conjugate point",
                points.stream().map(point -> new double[] {point.distance(), 0}).toList(),
                points.stream().map(ConjugateView::describe).toList())));
  }

  /** With its zeros, which fall between the profile's steps. */
  private List<double[]> curve(Ray ray, double ceiling) {
    double[] norms = ray.profile().least();
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < norms.length; i += 1 + norms.length / PROFILE_STEPS) {
      points.add(new double[] {length(i), norms[i] <= ceiling ? norms[i] : Double.NaN});
    }
    ray.scan().points().forEach(point -> points.add(new double[] {point.distance(), 0}));
    points.sort(Comparator.comparingDouble(point -> point[0]));
    return points;
  }

  private static List<Scan.Point> conjugatePoints(List<Followed> followed, int mostPerRay) {
    return followed.stream()
        .flatMap(each -> each.ray.scan().points().stream().limit(mostPerRay))
        .toList();
  }

  private static String describe(Scan.Point point) {
    return "Conjugate point at %s, multiplicity %d"
        .formatted(number(point.distance()), point.multiplicity());
  }
}
