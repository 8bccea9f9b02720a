package io.geodesica.report.view;

import io.geodesica.analysis.Findings.Exact;
import io.geodesica.analysis.Findings.Pga;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.Objective;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Panel.Series;
import io.geodesica.report.page.Phrases;
import io.geodesica.statistics.ExactPga.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The page of linearized or exact PGA. */
public record PgaView(Subject subject, Pga found) {
  private static final int MOST_BARS = 10;

  public Page page() {
    List<Panel> panels =
        new ArrayList<>(
            Components.of(subject, found)
                .panels("Base point", shares(found), found.exact().map(Exact::linearized)));
    panels.add(bars());
    panels.add(subject.firstTable("Components"));
    return subject.page(
        found.exact().isPresent() ? "Exact PGA" : "Linearized PGA",
        found.exact().map(this::exactNotes).orElseGet(this::linearizedNotes),
        null,
        panels);
  }

  private List<String> linearizedNotes() {
    return List.of(
        "%s of %s, with %s of the variance in the tangent space at the base point."
            .formatted(
                Phrases.count(count(), "component"),
                Phrases.count(subject.rows.length, "row"),
                Phrases.percent(Arrays.stream(found.variances()).sum() / found.total())));
  }

  private List<String> exactNotes(Exact exact) {
    Component first = exact.components().get(0);
    boolean byResidual = exact.objective() == Objective.RESIDUAL;
    return List.of(
        "%s of %s, chosen for the %s, with a share of %s. %s."
            .formatted(
                Phrases.count(count(), "component"),
                Phrases.count(subject.rows.length, "row"),
                byResidual ? "least residual" : "greatest variance",
                Phrases.percent(1 - exact.components().get(count() - 1).residual() / found.total()),
                exact.components().stream().allMatch(Component::converged)
                    ? "The search converged"
                    : "The search stopped before it converged"),
        String.format(
            Locale.ROOT,
            "The first principal geodesic is %.1f° from the linearized one. It %s %s.",
            Math.toDegrees(first.angle()),
            byResidual ? "leaves a residual of" : "captures a variance of",
            byResidual
                ? Phrases.against(first.residual(), first.linearizedResidual())
                : Phrases.against(first.variance(), first.linearizedVariance())));
  }

  /** Each component's part of the variance, as in the column Share. */
  static double[] shares(Pga found) {
    return found
        .exact()
        .map(exact -> shares(found, exact, Component::residual))
        .orElseGet(() -> Vectors.times(1 / found.total(), found.variances()));
  }

  /** By how much each component lowers a residual. */
  private static double[] shares(Pga found, Exact exact, ToDoubleFunction<Component> residual) {
    double[] left = exact.components().stream().mapToDouble(residual).toArray();
    double[] shares = new double[left.length];
    Arrays.setAll(shares, k -> ((k == 0 ? found.total() : left[k - 1]) - left[k]) / found.total());
    return shares;
  }

  private Panel bars() {
    List<Series> series =
        found
            .exact()
            .map(
                exact ->
                    List.of(
                        percent("Exact", shares(found)),
                        percent("Linearized", shares(found, exact, Component::linearizedResidual))))
            .orElseGet(() -> List.of(percent("Share (%)", shares(found))));
    int drawn = Math.min(count(), MOST_BARS);
    return new Panel(
        "Share of the variance" + (drawn < count() ? " (first " + drawn + ")" : ""),
        found.exact().isPresent()
            ? "By how much each component lowers the mean squared distance from the rows to their projections. Both sets of directions are measured so."
            : "Each component's share of the variance in the tangent space.",
        new Panel.Bars(
            List.of("Component", "Share (%)"),
            IntStream.rangeClosed(1, drawn).mapToObj(k -> ModelSpec.COMPONENTS + k).toList(),
            series));
  }

  private static Series percent(String name, double[] shares) {
    return new Series(name, Arrays.stream(shares).limit(MOST_BARS).map(s -> 100 * s).toArray());
  }

  private int count() {
    return found.axes().directions().length;
  }
}
