package io.geodesica.report.scenery;

import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Panel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Symmetric matrices as heat maps. */
record MatrixPortraits(Space space) implements Portraits {
  /** Five matrices of 400 channels, which make a megabyte. */
  private static final int MOST_ENTRIES = 401_000;

  @Override
  public Optional<Panel> centres(
      String title, List<Sitter> centres, IntFunction<List<double[]>> members) {
    int most = Math.max(2, MOST_ENTRIES / triangle());
    return Optional.of(
        panel(
            title,
            centres.size() > most ? "The first %d of %d.".formatted(most, centres.size()) : "",
            centres.stream().limit(most).map(this::map).toList()));
  }

  @Override
  public Panel modes(Sitter middle, TangentSpace base, List<Mode> modes) {
    Panel.HeatMap mean = map(middle);
    List<Panel.HeatMap> maps = new ArrayList<>(List.of(mean));
    for (Mode mode : modes) {
      double[] step = Vectors.times(mode.spread(), mode.direction());
      double[] change = space.manifold().vectorRow(base, step, space.reference());
      maps.add(map(mode.name() + ", per SD", true, change, mean.scales()));
    }
    return panel(
        middle.label() + " and modes of variation",
        "A mode is the rate at which each entry changes there, per standard deviation of the score.",
        maps);
  }

  @Override
  public Panel course(String title, Sitter base, List<Sitter> steps) {
    Sitter first = steps.get(0);
    Sitter last = steps.get(steps.size() - 1);
    double[] change = Vectors.minus(space.row(last.point()), space.row(first.point()));
    return panel(
        title,
        "The change is from the first matrix to the second.",
        List.of(map(first), map(last), map("Change", true, change, map(base).scales())));
  }

  private Panel panel(String title, String caption, List<Panel.HeatMap> maps) {
    return new Panel(title, caption, new Panel.HeatMaps(entries().channels(space.names()), maps));
  }

  private Panel.HeatMap map(Sitter sitter) {
    double[] row = space.row(sitter.point());
    Entries entries = entries();
    double[] scales = new double[entries.order()];
    Arrays.setAll(scales, i -> entries.hasDiagonal() ? Math.sqrt(row[entries.column(i, i)]) : 1);
    return map(sitter.label(), false, row, scales);
  }

  /** Entries are stored over their channels' scales, so that weak channels keep their digits. */
  private Panel.HeatMap map(String label, boolean change, double[] row, double[] scales) {
    Entries entries = entries();
    double[] values = new double[triangle()];
    double greatest = 0;
    for (int i = 0, next = 0; i < scales.length; i++) {
      for (int j = i; j < scales.length; j++, next++) {
        double entry = i < j || entries.hasDiagonal() ? row[entries.column(i, j)] : change ? 0 : 1;
        values[next] = entry / scales[i] / scales[j];
        greatest = Math.max(greatest, Math.abs(values[next]));
      }
    }
    double unit = greatest / Short.MAX_VALUE;
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
    for (double value : values) {
      bytes.putShort((short) Math.round(value / unit));
    }
    return new Panel.HeatMap(
        label, change, scales, unit, Base64.getEncoder().encodeToString(bytes.array()));
  }

  private Entries entries() {
    return new Entries(Entries.order(space.manifold()), space.names().size());
  }

  private int triangle() {
    int order = entries().order();
    return order * (order + 1) / 2;
  }
}
