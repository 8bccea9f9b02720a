package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Brings specimens to the same points in the same order, or says why they have none. */
final class Collation {
  private final Contents contents;
  private final List<Specimen> specimens;

  /** Those with points. A TPS file also lists the images that await their landmarks. */
  private final List<Specimen> digitised;

  private final Specimen first;

  Collation(Contents contents) {
    this.contents = contents;
    specimens = contents.specimens;
    digitised = specimens.stream().filter(specimen -> specimen.points() > 0).toList();
    first = digitised.get(0);
  }

  SpecimenTable table() {
    digitised.forEach(this::requireSameLandmarks);
    int points = takesCurves() ? first.points() : first.landmarks();
    // The scale is in the coordinates already, and worth a column only where some lack it.
    Labels labels =
        new Labels(
            remarkOnScale()
                ? specimens.stream().map(Specimen::withScaleAsLabel).toList()
                : specimens);
    Limits.requireRoom(
        (double) specimens.size() * (points * first.axes() + labels.columns().size()), "specimens");
    double[][] rows =
        specimens.stream().map(specimen -> row(specimen, points)).toArray(double[][]::new);
    return new SpecimenTable(
        labels.columns(),
        labels,
        specimens.stream().map(Specimen::id).toList(),
        rows,
        first.axes(),
        List.copyOf(contents.links),
        contents.warnings());
  }

  private void requireSameLandmarks(Specimen other) {
    if (other.axes() != first.axes() || other.landmarks() != first.landmarks()) {
      throw new BadInputException(
          "%s, but %s. Give all the same landmarks, and mark those that are missing."
              .formatted(described(other), described(first)));
    }
  }

  private static String described(Specimen specimen) {
    return "%s: specimen %s has %s in %s dimensions"
        .formatted(
            specimen.place(),
            Line.quoted(specimen.id()),
            Words.count(specimen.landmarks(), "landmark"),
            specimen.axes());
  }

  /** Points of curves correspond only if each curve has as many in every specimen. */
  private boolean takesCurves() {
    boolean wanted = contents.settings.takesCurves().test(first.landmarks());
    List<Specimen> unlike =
        digitised.stream().filter(other -> !other.curves().equals(first.curves())).toList();
    if (first.landmarks() == 0 && !(wanted && unlike.isEmpty())) {
      throw new BadInputException(
          "%s: there are only curves. Read them too, with each resampled to the same number of points in all specimens."
              .formatted((unlike.isEmpty() ? first : unlike.get(0)).place()));
    }
    if (wanted) {
      for (Specimen other : unlike) {
        contents.remark(
            other.place(),
            "the curves have other numbers of points than the first specimen's, so all curves were left out. To use them, resample them alike.");
      }
    }
    return wanted && unlike.isEmpty();
  }

  /** Warns if only some specimens have a SCALE, and tells whether that is so. */
  private boolean remarkOnScale() {
    List<Specimen> unscaled =
        digitised.stream().filter(specimen -> specimen.scale().isEmpty()).toList();
    if (unscaled.size() == digitised.size()) {
      return false;
    }
    for (Specimen specimen : unscaled) {
      contents.remark(
          specimen.place(),
          "the specimen has no SCALE, though others have. Its shape is right, but its size is in another unit. Before you compare sizes, add it or leave out the rows without a Scale.");
    }
    return !unscaled.isEmpty();
  }

  private double[] row(Specimen specimen, int points) {
    int axes = first.axes();
    if (specimen.points() == 0) {
      double[] missing = new double[points * axes];
      Arrays.fill(missing, Double.NaN);
      return missing;
    }
    return Arrays.copyOf(inFirstsOrder(specimen), points * axes);
  }

  /** Slicer keeps points in the order in which they were placed, so equal names decide. */
  private double[] inFirstsOrder(Specimen specimen) {
    List<String> names = specimen.names();
    if (names.equals(first.names()) || names.size() != first.names().size()) {
      return specimen.coordinates();
    }
    Set<String> own = Set.copyOf(names);
    if (own.size() < names.size() || !own.equals(Set.copyOf(first.names()))) {
      if (hasStrayName(names)) {
        contents.remark(
            specimen.place(),
            "the points were paired by their order, but some have the name of another in the first file. Check the order, or name all alike.");
      }
      return specimen.coordinates();
    }
    contents.remark(
        specimen.place(),
        "the points have the first file's names in another order, and were paired by name.");
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    int axes = specimen.axes();
    double[] ordered = new double[specimen.coordinates().length];
    for (int j = 0; j < names.size(); j++) {
      int source = Objects.requireNonNull(places.get(first.names().get(j)));
      System.arraycopy(specimen.coordinates(), axes * source, ordered, axes * j, axes);
    }
    return ordered;
  }

  private boolean hasStrayName(List<String> names) {
    Set<String> known = Set.copyOf(first.names());
    return IntStream.range(0, names.size())
        .filter(j -> !names.get(j).isEmpty() && known.contains(names.get(j)))
        .anyMatch(j -> !names.get(j).equals(first.names().get(j)));
  }
}
