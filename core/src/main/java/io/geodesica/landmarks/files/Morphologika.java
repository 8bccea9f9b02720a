package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file of Morphologika (O'Higgins and Jones 2006): sections under names in square brackets, with
 * comments behind an apostrophe.
 */
final class Morphologika {
  private static final int MOST_INDIVIDUALS = 10_000_000;

  private final String file;
  private final Contents contents;
  private final Map<String, Section> sections = new HashMap<>();
  private final List<Specimen> specimens = new ArrayList<>();

  private record Section(Line head, List<Line> lines) {
    List<String> words() {
      return lines.stream().flatMap(line -> line.words().stream()).toList();
    }
  }

  private Morphologika(String file, Contents contents) {
    this.file = file;
    this.contents = contents;
  }

  static void read(String file, Lines lines, Contents contents) {
    Morphologika reader = new Morphologika(file, contents);
    while (lines.hasNext()) {
      Line line = lines.next();
      if (isHead(line)) {
        reader.readSection(line, lines);
      }
    }
    reader.finish();
  }

  private void readSection(Line head, Lines lines) {
    String name = head.text().toLowerCase(Locale.ROOT).replaceAll("].*|[\\[\\h]", "");
    Section section = new Section(head, new ArrayList<>());
    if (sections.put(name, section) != null) {
      throw head.fault("this section comes twice. Keep each data set in a file of its own.");
    }
    contents.reserve(16);
    if (name.equals("rawpoints")) {
      readPoints(head, lines);
    }
    while (lines.nextIs(line -> !isHead(line))) {
      Line line = lines.next();
      if (!isComment(line)) {
        contents.reserve(8 + line.text().length());
        section.lines.add(line);
      }
    }
  }

  private void readPoints(Line head, Lines lines) {
    int landmarks = count("landmarks", Specimen.MOST_POINTS);
    int axes = count("dimensions", 3);
    if (axes < 2 || landmarks == 0) {
      throw head.fault("there must be landmarks, in 2 or 3 dimensions. Correct the counts above.");
    }
    while (lines.nextIs(line -> !isHead(line))) {
      Line first = lines.next();
      if (!isComment(first)) {
        contents.reserve(axes * landmarks + 32);
        double[] numbers = readIndividual(first, lines, landmarks, axes);
        double[] coordinates = contents.unmarked(first.place(), numbers, axes);
        specimens.add(new Specimen(first.place(), "", Map.of(), axes, coordinates));
      }
    }
  }

  /** A comment parts individuals, so one that lacks a landmark cannot borrow from the next. */
  private static double[] readIndividual(Line first, Lines lines, int landmarks, int axes) {
    double[] coordinates = new double[landmarks * axes];
    int filled = 0;
    for (Line line = first; ; line = lines.next()) {
      double[] numbers = line.numbers();
      if (numbers.length % axes != 0 || filled + numbers.length > coordinates.length) {
        throw line.fault(
            "a landmark has %s coordinates here, but the line has %s. Correct it, or [dimensions]."
                .formatted(axes, numbers.length));
      }
      System.arraycopy(numbers, 0, coordinates, filled, numbers.length);
      filled += numbers.length;
      if (filled == coordinates.length) {
        return coordinates;
      }
      if (!lines.nextIs(next -> !isHead(next) && !isComment(next))) {
        throw first.fault(
            "the individual that starts here has %s of %s landmarks. Correct [landmarks], or write NA for the coordinates of a missing one."
                .formatted(filled / axes, landmarks));
      }
    }
  }

  private void finish() {
    requireOneEach(required("rawpoints"), specimens.size());
    List<String> names = names();
    List<Map<String, String>> labels = labels();
    addGroups(labels);
    for (int i = 0; i < specimens.size(); i++) {
      contents.add(specimens.get(i).identified(names.get(i), labels.get(i)));
    }
    addLinks();
  }

  private List<String> names() {
    Section section = sections.get("names");
    if (section == null || section.lines.isEmpty()) {
      return Collections.nCopies(specimens.size(), "");
    }
    List<String> names =
        section.lines.size() == 1 && specimens.size() > 1
            ? section.words()
            : section.lines.stream().map(Line::text).toList();
    requireOneEach(section, names.size());
    return names;
  }

  private List<Map<String, String>> labels() {
    List<Map<String, String>> labels =
        Stream.<Map<String, String>>generate(LinkedHashMap::new).limit(specimens.size()).toList();
    Section values = sections.get("labelvalues");
    if (values == null || values.lines.isEmpty()) {
      return labels;
    }
    Section heads = required("labels");
    List<String> names = heads.lines.stream().flatMap(line -> cells(line).stream()).toList();
    if (names.size() > Specimen.MOST_LABELS || Set.copyOf(names).size() < names.size()) {
      throw heads.head.fault(
          "labels need distinct names, and at most %s. Rename or delete some."
              .formatted(Specimen.MOST_LABELS));
    }
    requireOneEach(values, values.lines.size());
    for (int i = 0; i < labels.size(); i++) {
      Line line = values.lines.get(i);
      List<String> cells = names.size() == 1 ? List.of(line.text()) : cells(line);
      if (cells.size() != names.size()) {
        throw line.fault(
            "there are %s values for %s labels. Give one for each, with tabs between them."
                .formatted(cells.size(), names.size()));
      }
      for (int j = 0; j < names.size(); j++) {
        labels.get(i).put(names.get(j), cells.get(j));
      }
    }
    return labels;
  }

  /** Each group is a name, and the number of individuals in turn that belong to it. */
  private void addGroups(List<Map<String, String>> labels) {
    Section section = sections.get("groups");
    if (section == null || section.lines.isEmpty()) {
      return;
    }
    List<String> words = section.words();
    List<String> groups = new ArrayList<>();
    for (int i = 0; i + 1 < words.size() && groups.size() <= labels.size(); i += 2) {
      int size = section.head.count(words.get(i + 1), "a group's members", labels.size());
      groups.addAll(Collections.nCopies(size, words.get(i)));
    }
    requireOneEach(section, groups.size());
    for (int i = 0; i < labels.size(); i++) {
      Map<String, String> own = labels.get(i);
      own.put(own.containsKey("Group") ? "Group (#1)" : "Group", groups.get(i));
    }
  }

  private void addLinks() {
    Section section = sections.get("wireframe");
    int landmarks = count("landmarks", Specimen.MOST_POINTS);
    for (Line line : section == null ? List.<Line>of() : section.lines) {
      double[] ends = line.numbers();
      if (ends.length == 2 && isLandmark(ends[0], landmarks) && isLandmark(ends[1], landmarks)) {
        contents.links.add(new Link((int) ends[0], (int) ends[1]));
      } else {
        contents.remark(
            line.place(), "a link was passed over. Give the numbers of two landmarks, from 1.");
      }
    }
  }

  private static boolean isLandmark(double number, int landmarks) {
    return number >= 1 && number <= landmarks && number == Math.rint(number);
  }

  private void requireOneEach(Section section, int found) {
    int individuals = count("individuals", MOST_INDIVIDUALS);
    if (found != individuals) {
      throw section.head.fault(
          "the section is for %s individuals, but [individuals] says %s. Correct one of them."
              .formatted(found, individuals));
    }
  }

  private int count(String name, int most) {
    Section section = required(name);
    return section.head.count(String.join(" ", section.words()), name, most);
  }

  private Section required(String name) {
    Section section = sections.get(name);
    if (section == null) {
      throw new BadInputException(
          "%s lacks the section [%s]. Add it; the counts go above [rawpoints]."
              .formatted(file, name));
    }
    return section;
  }

  private static List<String> cells(Line line) {
    return line.text().contains("\t")
        ? Stream.of(line.text().split("\t", -1)).map(String::strip).toList()
        : line.words();
  }

  private static boolean isHead(Line line) {
    return line.startsWithAnyOf("[");
  }

  private static boolean isComment(Line line) {
    return line.startsWithAnyOf("'");
  }
}
