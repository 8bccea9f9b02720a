package io.geodesica.report.scenery;

import io.geodesica.manifold.format.Landmarks;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.manifold.morphometrics.Configurations;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Landmarks, all fitted to one configuration by translation and rotation. Shapes have centroid size
 * 1, and a size and shape keeps its units.
 */
record ShapePortraits(Space space, Landmarks format) implements Portraits {
  /** The landmarks in the picture of all rows. */
  private static final int MOST_MARKS = 9000;

  @Override
  public Optional<Panel> crowd(List<double[]> rows, double[] middle, List<Sitter> centres) {
    double[] reference = space.row(middle);
    int count = Math.min(rows.size(), Math.max(2, MOST_MARKS / format.count()));
    int[] drawn = IntStream.range(0, count).map(i -> i * rows.size() / count).toArray();
    return Optional.of(
        new Panel(
            "The aligned landmarks",
            (format.isUnitSize()
                    ? "Procrustes coordinates, at centroid size 1."
                    : "Centred and turned to fit, in the data's units.")
                + (count < rows.size() ? " A sample of " + Phrases.count(count, "row") + "." : ""),
            new Panel.Crowd(
                drawn,
                IntStream.of(drawn).mapToObj(i -> shape(rows.get(i), reference)).toList(),
                shape(middle, reference),
                centres.stream().map(centre -> specimen(centre, reference)).toList())));
  }

  /** Each is compared with the average of them all. */
  @Override
  public Optional<Panel> centres(
      String title, List<Sitter> centres, IntFunction<List<double[]>> members) {
    if (centres.size() < 2) {
      return Optional.empty();
    }
    double[] first = space.row(centres.get(0).point());
    double[] average = new double[first.length];
    for (Sitter centre : centres) {
      Vectors.addTo(average, 1.0 / centres.size(), space.manifold().row(centre.point(), first));
    }
    Sitter base = new Sitter("Their average", space.manifold().place(average).point());
    return Optional.of(deformations(title, base, centres.stream().map(List::of).toList()));
  }

  @Override
  public Panel modes(Sitter middle, TangentSpace base, List<Mode> modes) {
    return deformations(
        "Modes of variation",
        middle,
        modes.stream().map(mode -> List.of(mode.at(base, -2), mode.at(base, 2))).toList());
  }

  @Override
  public Panel course(String title, Sitter base, List<Sitter> steps) {
    return deformations(title, base, List.of(List.of(steps.get(0), steps.get(steps.size() - 1))));
  }

  @Override
  public Optional<Panel> probe(TangentSpace base, List<Mode> modes) {
    double[] reference = space.row(base.point());
    List<double[][]> directions =
        modes.stream()
            .map(mode -> space.manifold().vectorRow(base, mode.direction(), reference))
            .map(motion -> landmarks(motion, reference))
            .toList();
    return Optional.of(
        new Panel(
            "The shape at the pointer",
            "Point at any place in a plot of scores.",
            new Panel.Probe(
                shape(base.point(), reference),
                format.isUnitSize(),
                modes.stream().map(Mode::name).toList(),
                directions)));
  }

  private Panel deformations(String title, Sitter base, List<List<Sitter>> strips) {
    double[] reference = space.row(base.point());
    return new Panel(
        title,
        "",
        new Panel.Deformations(
            specimen(base, reference),
            strips.stream()
                .map(strip -> strip.stream().map(sitter -> specimen(sitter, reference)).toList())
                .toList()));
  }

  private Panel.Specimen specimen(Sitter sitter, double[] reference) {
    return new Panel.Specimen(sitter.label(), shape(sitter.point(), reference), sitter.group());
  }

  private double[][] shape(double[] point, double[] reference) {
    return landmarks(space.manifold().row(point, reference), reference);
  }

  /** A row, or a change of one, that was written beside the reference. */
  private double[][] landmarks(double[] row, double[] reference) {
    int axes = format.axes();
    double size = format.isUnitSize() ? Vectors.norm(centred(reference)) : 1;
    double[] scaled = Vectors.times(1 / size, centred(row));
    double[][] landmarks = new double[format.count()][];
    Arrays.setAll(landmarks, k -> Arrays.copyOfRange(scaled, axes * k, axes * (k + 1)));
    return landmarks;
  }

  private double[] centred(double[] row) {
    return Configurations.centred(row, format.axes());
  }
}
