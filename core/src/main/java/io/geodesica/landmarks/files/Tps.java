package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * One specimen of a TPS file (Rohlf 2015). It starts with {@code LM=} or {@code LM3=} and its
 * landmarks. Each {@code POINTS=} begins a curve or an outline, and other keywords describe it.
 */
final class Tps {
  private final Lines lines;
  private final Contents contents;
  private final Line start;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final List<Integer> curves = new ArrayList<>();
  private final Map<String, String> labels = new LinkedHashMap<>();
  private int axes;
  private int points;
  private int promisedCurves;
  private OptionalDouble scale = OptionalDouble.empty();

  private Tps(Lines lines, Contents contents) {
    this.lines = lines;
    this.contents = contents;
    start = lines.next();
    axes = keyword(start).equals("LM3") ? 3 : 2;
  }

  static void read(Lines lines, Contents contents) {
    while (lines.nextIs(line -> !startsSpecimen(line))) {
      Line line = lines.next();
      if (!isComment(line) && !keyword(line).equals("COMMENT")) {
        throw line.fault("a TPS specimen starts with LM= or LM3=. Delete what comes before.");
      }
    }
    while (lines.hasNext()) {
      contents.add(new Tps(lines, contents).specimen());
    }
  }

  private Specimen specimen() {
    readPoints(start);
    while (lines.nextIs(line -> !startsSpecimen(line))) {
      Line line = lines.next();
      switch (keyword(line)) {
        case "POINTS" -> curves.add(readPoints(line));
        case "CURVES", "OUTLINES" ->
            promisedCurves += line.count(value(line), "curves", Specimen.MOST_POINTS);
        case "SCALE" -> readScale(line);
        case "CHAIN", "RADII", "RADIIXY" -> skipOutline(line);
        case "" -> requireComment(line);
        default -> readLabel(line);
      }
    }
    // Files with more curves than they promise are about, and nothing is amiss in them.
    if (curves.size() < promisedCurves) {
      contents.remark(start.place(), "the specimen has fewer curves than it says. Check its end.");
    }
    double[] unscaled = contents.unmarked(start.place(), coordinates.build().toArray(), axes);
    String id = Objects.requireNonNullElse(labels.remove("Id"), labels.getOrDefault("Image", ""));
    return new Specimen(
        start.place(),
        id,
        labels,
        axes,
        Vectors.times(scale.orElse(1), unscaled),
        curves,
        List.of(),
        scale);
  }

  /** Reads the points below a line that counts them, and gives that count. */
  private int readPoints(Line head) {
    int count = head.count(value(head), "points", Specimen.MOST_POINTS - points);
    int found = 0;
    while (found <= count && lines.nextIs(line -> keyword(line).isEmpty())) {
      Line line = lines.next();
      double[] numbers = isComment(line) ? new double[0] : line.numbers();
      // Some programs write LM= above landmarks in space.
      axes = points + found == 0 && numbers.length == 3 ? 3 : axes;
      if (numbers.length % axes != 0) {
        throw line.fault(
            "a point has %s coordinates here, but the line has %s. Correct it, with NA for a missing one."
                .formatted(axes, numbers.length));
      }
      DoubleStream.of(numbers).forEach(coordinates);
      found += numbers.length / axes;
    }
    if (found != count) {
      throw head.fault(
          "%s is followed by %s points. Correct the count, or write NA for the coordinates of a missing point."
              .formatted(Line.quoted(head.text()), found > count ? "more" : "only " + found));
    }
    points += count;
    return count;
  }

  private void readScale(Line line) {
    if (value(line).isEmpty()) {
      return;
    }
    double factor = line.number(value(line));
    if (!(factor > 0)) {
      throw line.fault("SCALE must be positive. Correct it, or delete the line.");
    }
    if (scale.orElse(factor) != factor) {
      throw repeated(line);
    }
    scale = OptionalDouble.of(factor);
  }

  private void skipOutline(Line head) {
    contents.remark(
        head.place(), "an outline of radii or chain codes was passed over. Save it as points.");
    promisedCurves--;
    while (lines.nextIs(line -> keyword(line).isEmpty())) {
      lines.next();
    }
  }

  private void readLabel(Line line) {
    String value = value(line);
    String keyword = keyword(line);
    String name = keyword.charAt(0) + keyword.substring(1).toLowerCase(Locale.ROOT);
    String earlier = labels.getOrDefault(name, value);
    if (!earlier.equals(value) && name.equals("Id")) {
      throw repeated(line);
    }
    if (labels.size() == Specimen.MOST_LABELS || earlier.length() > Short.MAX_VALUE) {
      throw line.fault("the specimen has too many keywords. Delete those that are not needed.");
    }
    if (!value.isEmpty()) {
      labels.put(name, earlier.equals(value) ? value : earlier + " " + value);
    }
  }

  private static BadInputException repeated(Line line) {
    return line.fault(
        "the specimen has a second %s. Delete one, or add the LM= line of the next specimen."
            .formatted(keyword(line)));
  }

  private static void requireComment(Line line) {
    if (!isComment(line)) {
      throw line.fault(
          Line.quoted(line.text()) + " is below no LM= or POINTS=. Add that line, or delete this.");
    }
  }

  private static boolean startsSpecimen(Line line) {
    return keyword(line).equals("LM") || keyword(line).equals("LM3");
  }

  private static boolean isComment(Line line) {
    return line.startsWithAnyOf("\"'#");
  }

  /** In capitals, or empty if the line has none. */
  private static String keyword(Line line) {
    int sign = line.text().indexOf('=');
    return sign < 0 || !Character.isLetter(line.text().charAt(0))
        ? ""
        : line.text().substring(0, sign).strip().toUpperCase(Locale.ROOT);
  }

  private static String value(Line line) {
    return line.text().substring(line.text().indexOf('=') + 1).strip();
  }
}
