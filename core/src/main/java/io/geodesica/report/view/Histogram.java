package io.geodesica.report.view;

import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The distribution of a quantity over all rows, not only those shown. */
final class Histogram {
  private Histogram() {}

  /** Empty if all rows have the same value. */
  static Optional<Panel> of(String title, String quantity, int[] rows, IntToDoubleFunction value) {
    double[] values = Arrays.stream(rows).mapToDouble(value).filter(Double::isFinite).toArray();
    Span range = Span.of(Arrays.stream(values));
    double size = Math.max(Math.abs(range.from()), Math.abs(range.to()));
    if (range.length() <= 1e-9 * size) {
      return Optional.empty();
    }
    double step = range.roundStep((int) Math.min(60, 6 + 1.5 * Math.sqrt(values.length)));
    Span whole = range.snapped(step);
    int[] counts = new int[(int) Math.round(whole.length() / step)];
    for (double each : values) {
      counts[Math.min(counts.length - 1, (int) ((each - whole.from()) / step))]++;
    }
    List<List<double[]>> bars = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      double left = whole.from() + i * step;
      double[][] corners = {
        {left, 0}, {left, counts[i]}, {left + step, counts[i]}, {left + step, 0}
      };
      bars.add(List.of(corners));
    }
    return Optional.of(
        new Panel(
            title, "", Panel.Plot.of(quantity, "Rows", Layer.lines(Layer.Style.AREA, "", bars))));
  }
}
