package io.geodesica.formula;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a metric: a row on each line, a whole matrix, named entries, or a line element. */
public record MetricNotation(Scope scope, List<String> coordinates) {
  /** The first fundamental form of a surface. */
  private static final Map<String, Entry> GAUSS =
      Map.of("E", new Entry(0, 0), "F", new Entry(0, 1), "G", new Entry(1, 1));

  /**
   * A metric as it was understood.
   *
   * @param lines its rows or its line element, in plain notation
   */
  public record Metric(List<List<Expression>> entries, List<String> lines) {}

  private record Entry(int row, int column) {}

  public Metric read(List<Phrase> lines) {
    Scope local = scope.withDifferentials(coordinates);
    for (Phrase line : lines) {
      if (isLineElement(line, local)) {
        if (lines.size() > 1) {
          throw line.error("a line element is the whole metric. Put it on one line, and alone.");
        }
        return lineElement(line, local);
      }
    }
    List<Phrase> parts = lines.stream().flatMap(l -> l.split(Token::separates).stream()).toList();
    boolean named = parts.size() > 1 && parts.stream().allMatch(p -> Label.of(p).isPresent());
    List<List<Formula>> rows = named ? namedEntries(parts) : rows(lines);
    return new Metric(
        rows.stream().map(row -> row.stream().map(Formula::expression).toList()).toList(),
        rows.stream().map(Formula::listed).toList());
  }

  private static boolean isLineElement(Phrase line, Scope local) {
    return Label.of(line).filter(Label::isSquare).isPresent()
        || Words.parted(body(line), local).tokens().stream()
            .anyMatch(token -> token.isName() && local.isDifferential(token.text()));
  }

  private Metric lineElement(Phrase line, Scope local) {
    Formula square = Parser.parse(body(line), local);
    String example =
        "ds^2 = "
            + String.join(" + ", coordinates.stream().limit(2).map(x -> "d" + x + "^2").toList());
    return new Metric(
        LineElement.metric(square.expression(), local.differentials(coordinates.size()))
            .orElseThrow(
                () ->
                    line.error(
                        "each term of a line element needs two differentials, as in %s. This was read as %s."
                            .formatted(example, Spelling.quoted(square.text())))),
        List.of("ds^2 = " + square.text()));
  }

  private static Phrase body(Phrase line) {
    return Label.of(line)
        .filter(label -> label.isName() || label.isSquare())
        .map(Label::body)
        .orElse(line);
  }

  private List<List<Formula>> rows(List<Phrase> lines) {
    List<List<Formula>> rows = new ArrayList<>();
    for (Phrase line : lines) {
      if (lines.size() > 1 && Label.of(line).isPresent()) {
        throw line.error("a row has no '='. To name a part, start its line with 'where'.");
      }
      List<List<Formula>> own = new Matrices(scope).rows(body(line));
      if (lines.size() > 1) {
        own = Matrices.asVector(own).map(List::of).orElse(own);
      }
      for (List<Formula> row : own) {
        checkLength(line, row);
        rows.add(row);
      }
      if (rows.size() > coordinates.size()) {
        break;
      }
    }
    if (rows.size() != coordinates.size()) {
      throw new BadInputException(
          ("The metric needs one row for each coordinate (%s for %s). Give each row on a line, or a"
                  + " whole matrix, or a line element.")
              .formatted(Math.max(rows.size(), lines.size()), coordinates.size()));
    }
    return rows;
  }

  private void checkLength(Phrase line, List<Formula> row) {
    if (row.size() != coordinates.size()) {
      boolean decimal =
          row.size() > coordinates.size()
              && IntStream.range(0, line.size()).anyMatch(line::isDecimalComma);
      throw line.error(
          "a row of the metric needs %s entries between commas, but %s has %s. %s"
              .formatted(
                  coordinates.size(),
                  Spelling.quoted(Formula.listed(row)),
                  row.size(),
                  decimal
                      ? "In place of a decimal comma write a point, as in 0.5."
                      : "Give one for each coordinate, zeros too."));
    }
  }

  /** An entry that is left out is its mirror image, or else zero. */
  private List<List<Formula>> namedEntries(List<Phrase> parts) {
    Map<Entry, Formula> entries = new HashMap<>();
    for (Phrase part : parts) {
      Label label = Label.of(part).orElseThrow();
      Token name = label.head().get(0);
      Entry entry =
          entry(name.text())
              .filter(found -> label.isName())
              .orElseThrow(
                  () ->
                      part.error(
                          name,
                          "this names no entry of the metric, as g11 or g_%s%<s does. To name a part, start its line with 'where'."
                              .formatted(coordinates.get(0))));
      if (entries.put(entry, Parser.parse(label.body(), scope)) != null) {
        throw part.error(name, "this entry is given twice. Remove one.");
      }
    }
    Formula zero = Formula.whole(scope.graph(), 0);
    List<List<Formula>> rows = new ArrayList<>();
    for (int i = 0; i < coordinates.size(); i++) {
      if (!entries.containsKey(new Entry(i, i))) {
        throw new BadInputException(
            "The metric has no entry g_%s%<s. Give all of the diagonal."
                .formatted(coordinates.get(i)));
      }
      List<Formula> row = new ArrayList<>();
      for (int j = 0; j < coordinates.size(); j++) {
        row.add(entries.getOrDefault(new Entry(i, j), entries.getOrDefault(new Entry(j, i), zero)));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Reads g12, g_{12}, g_xy and E, F or G. */
  private Optional<Entry> entry(String name) {
    if (coordinates.size() == 2 && GAUSS.containsKey(name)) {
      return Optional.of(GAUSS.get(name));
    }
    String key = Names.key(name).replace("_", "").replace(",", "");
    List<Entry> found = new ArrayList<>();
    for (int cut = 2; key.startsWith("g") && cut < key.length(); cut++) {
      Entry entry = new Entry(index(key.substring(1, cut)), index(key.substring(cut)));
      if (entry.row >= 0 && entry.column >= 0) {
        found.add(entry);
      }
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private int index(String subscript) {
    return IntStream.range(0, coordinates.size())
        .filter(
            i ->
                subscript.equals(Integer.toString(i + 1))
                    || subscript.equals(Names.key(coordinates.get(i))))
        .findFirst()
        .orElse(-1);
  }
}
