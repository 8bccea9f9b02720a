package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Panel.Glyph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Small matrices as ellipses or ellipsoids, and rotations as triads. */
record Glyphs(Space space, Named form) implements Portraits {
  /** So many glyphs make a line of a gallery. */
  private static final int ACROSS = 5;

  @Override
  public Optional<Panel> centres(
      String title, List<Sitter> centres, IntFunction<List<double[]>> members) {
    // The sphere shows a lone rotation among its rows already.
    if (form == Named.ROTATION && centres.size() < 2) {
      return Optional.empty();
    }
    List<Glyph> glyphs =
        IntStream.range(0, centres.size())
            .mapToObj(i -> glyph(centres.get(i), members.apply(i)))
            .toList();
    return Optional.of(gallery(title, "Some of its rows", glyphs));
  }

  @Override
  public Panel modes(Sitter middle, TangentSpace base, List<Mode> modes) {
    List<Glyph> glyphs = new ArrayList<>();
    for (Mode mode : modes) {
      for (int step = -2; step <= 2; step++) {
        glyphs.add(glyph(step == 0 ? middle : mode.at(base, step), List.of(middle.point())));
      }
    }
    return gallery("Modes of variation", middle.label(), glyphs);
  }

  @Override
  public Panel course(String title, Sitter base, List<Sitter> steps) {
    return gallery(
        title,
        base.label(),
        steps.stream().map(step -> glyph(step, List.of(base.point()))).toList());
  }

  private Glyph glyph(Sitter sitter, List<double[]> behind) {
    return new Glyph(
        sitter.label(), axes(sitter.point()), behind.stream().map(this::axes).toList());
  }

  private Panel gallery(String title, String ghosts, List<Glyph> glyphs) {
    List<List<Glyph>> strips =
        IntStream.iterate(0, i -> i < glyphs.size(), i -> i + ACROSS)
            .mapToObj(i -> glyphs.subList(i, Math.min(glyphs.size(), i + ACROSS)))
            .toList();
    return new Panel(
        title,
        form == Named.ROTATION
            ? "The body's axes in the fixed frame."
            : "The semi-axes are the square roots of the eigenvalues, all at one scale.",
        new Panel.Gallery(form.name().toLowerCase(Locale.ROOT), ghosts, strips));
  }

  private double[][] axes(double[] point) {
    if (form == Named.ROTATION) {
      return RotationScenery.bodyAxes(point);
    }
    double[] row = space.row(point);
    Entries entries = new Entries(Entries.order(space.manifold()), row.length);
    double[][] matrix = new double[entries.order()][entries.order()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = row[entries.column(Math.min(i, j), Math.max(i, j))];
      }
    }
    Spectrum spectrum = Spectrum.of(matrix);
    double[][] axes = new double[matrix.length][];
    Arrays.setAll(
        axes,
        i -> Vectors.times(Math.sqrt(Math.max(0, spectrum.values()[i])), spectrum.vectors()[i]));
    return axes;
  }
}
