package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the parsers have found so far, in one file or in several. */
final class Contents {
  /** What a specimen and each of its texts cost beside the coordinates, counted in numbers. */
  private static final int OVERHEAD = 16;

  final ReaderSettings settings;
  final List<Specimen> specimens = new ArrayList<>();
  final Set<Link> links = new LinkedHashSet<>();
  private final Map<String, Places> remarks = new LinkedHashMap<>();
  private double numbers;

  private record Places(String first, int count) {}

  Contents(ReaderSettings settings) {
    this.settings = settings;
  }

  void add(Specimen specimen) {
    if (specimen.points() > Specimen.MOST_POINTS) {
      throw new BadInputException(
          "%s: a specimen has more than %s points. Keep fewer."
              .formatted(specimen.place(), Specimen.MOST_POINTS));
    }
    int texts = specimen.labels().size() + specimen.names().size();
    reserve(specimen.coordinates().length + specimen.curves().size() + OVERHEAD * (2.0 + texts));
    specimens.add(specimen);
  }

  /** Fails before so many more numbers exhaust the memory. */
  void reserve(double more) {
    numbers += more;
    Limits.requireRoom(numbers, "specimens");
  }

  /** The coordinates with NaN for each missing landmark. Marks are told before any scaling. */
  double[] unmarked(String place, double[] coordinates, int axes) {
    double[] erased = settings.marks().erase(coordinates, axes);
    if (settings.marks().equals(MissingMarks.USUAL)
        && MissingMarks.USUAL.coded(erased, axes).anyMatch(j -> erased[axes * j] < 0)) {
      remark(
          place,
          "a landmark has a usual mark for missing, such as -1, but lies among the others, so it was kept. If it is missing, name that mark in the reader (landmarks --missing); if not, name 'none'.");
    }
    return erased;
  }

  /** Notes a warning, which is given once for all places that have it. */
  void remark(String place, String sentences) {
    remarks.merge(
        sentences, new Places(place, 1), (old, one) -> new Places(old.first, old.count + 1));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    remarks.forEach(
        (sentences, places) -> {
          String more = places.count == 1 ? "" : " and " + (places.count - 1) + " more";
          warnings.add(places.first + more + ": " + sentences);
        });
    return warnings;
  }
}
