package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Panel.Glyph;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws points that are pictures themselves: shapes as outlines, and matrices as ellipsoids. */
public record Glyphs(Named form, Manifold manifold) {
  /** So many glyphs make a line of a gallery. */
  public static final int ACROSS = 5;

  public static Optional<Glyphs> of(Appearance appearance, Manifold manifold) {
    return Stream.of(Named.OUTLINE, Named.ELLIPSE, Named.ELLIPSOID)
        .filter(appearance::equals)
        .findAny()
        .map(form -> new Glyphs(form, manifold));
  }

  /** A point in front of others, all turned to match a row. */
  public Glyph glyph(String label, double[] point, List<double[]> behind, double[] reference) {
    return new Glyph(
        label, shape(point, reference), behind.stream().map(p -> shape(p, reference)).toList());
  }

  public Panel gallery(String title, String ghosts, List<Glyph> glyphs) {
    List<List<Glyph>> strips =
        IntStream.iterate(0, i -> i < glyphs.size(), i -> i + ACROSS)
            .mapToObj(i -> glyphs.subList(i, Math.min(glyphs.size(), i + ACROSS)))
            .toList();
    String meaning =
        form == Named.OUTLINE
            ? "Landmarks are joined in the order of their columns."
            : "The semi-axes are the square roots of the eigenvalues.";
    return new Panel(
        title,
        "Grey: %s. %s%s"
            .formatted(ghosts, meaning, form == Named.ELLIPSOID ? " Drag to turn." : ""),
        new Panel.Gallery(form.name().toLowerCase(Locale.ROOT), strips));
  }

  private double[][] shape(double[] point, double[] reference) {
    double[] row = manifold.row(point, reference);
    return form == Named.OUTLINE ? landmarks(row) : semiAxes(row, form == Named.ELLIPSE ? 2 : 3);
  }

  /** Centred and of unit size. */
  private static double[][] landmarks(double[] row) {
    double[] centre = new double[2];
    for (int i = 0; i < row.length; i++) {
      centre[i % 2] += 2 * row[i] / row.length;
    }
    double[] centred = new double[row.length];
    Arrays.setAll(centred, i -> row[i] - centre[i % 2]);
    double[] unit = Vectors.normalized(centred);
    double[][] landmarks = new double[row.length / 2][];
    Arrays.setAll(landmarks, k -> Arrays.copyOfRange(unit, 2 * k, 2 * k + 2));
    return landmarks;
  }

  /** The row holds all the matrix's entries, or its upper triangle. */
  private static double[][] semiAxes(double[] row, int size) {
    double[][] matrix = new double[size][size];
    int next = 0;
    for (int i = 0; i < size; i++) {
      for (int j = row.length == size * size ? 0 : i; j < size; j++) {
        matrix[i][j] = row[next];
        matrix[j][i] = row[next++];
      }
    }
    Spectrum spectrum = Spectrum.of(matrix);
    double[][] axes = new double[size][];
    Arrays.setAll(
        axes,
        i -> Vectors.times(Math.sqrt(Math.max(0, spectrum.values()[i])), spectrum.vectors()[i]));
    return axes;
  }
}
