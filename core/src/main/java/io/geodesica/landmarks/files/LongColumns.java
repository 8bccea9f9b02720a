package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.columns.NamedLandmarks;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a table in long form tell the specimen, the landmark and its place. */
final class LongColumns {
  private static final Pattern LANDMARK =
      Pattern.compile(
          "(landmark|lmk?|(key)?point|pt|coord|bodypart|marker|joint|node|vertex)s?(id|no|nr|num|number|name|index)?");
  private static final Pattern SPECIMEN =
      Pattern.compile(
          "id|name|(specimen|spec|individual|indiv|ind|subject|sample|image|file|frame|shape|animal|trial).*");
  private static final String REMEDY =
      "tell the reader the columns of the specimen and the landmark (landmarks --specimen, --landmark)";

  final List<String> axes;
  final Grouping specimens;
  final Grouping landmarks;
  private final Table table;
  private final @Nullable String landmark;

  LongColumns(Table table, List<String> specimen, @Nullable String chosenLandmark) {
    this.table = table;
    axes =
        axes(table.columns())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "A table with one landmark a row needs numeric columns x, y and perhaps z, and no other coordinates. One with a specimen in each row needs no reader."));
    if (table.rowCount() == 0) {
      throw new BadInputException("The table has no rows. Give it a row for each landmark.");
    }
    List<String> key = specimen.stream().map(name -> existing(name, "specimens")).toList();
    landmark = chosenLandmark != null ? existing(chosenLandmark, "landmarks") : guessLandmark(key);
    Grouping named = landmark == null ? null : complete(List.of(landmark)).sorted();
    specimens = complete(key.isEmpty() ? guessSpecimen(named) : key);
    landmarks = named != null ? named : specimens.byTurn();
    requireOnePointEach();
  }

  /** The columns x, y and perhaps z, if no others are named as coordinates. */
  static Optional<List<String>> axes(List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    return NamedLandmarks.among(names)
        .filter(found -> found.count() == 1)
        .map(NamedLandmarks::columns)
        .filter(TableColumns.numeric(columns)::containsAll);
  }

  static boolean nameALandmark(List<Column> columns) {
    return columns.stream().anyMatch(column -> isNamed(column.name(), LANDMARK));
  }

  /** All columns but those of the landmark and its coordinates. */
  List<String> others() {
    return table.columns().stream()
        .map(Column::name)
        .filter(name -> !axes.contains(name) && !name.equals(landmark))
        .toList();
  }

  private String existing(String name, String role) {
    List<String> names = table.columns().stream().map(Column::name).toList();
    return TableColumns.namedLike(List.of(name), names)
        .map(found -> found.get(0))
        .orElseGet(() -> TableColumns.require(name, role, table.columns()).name());
  }

  private @Nullable String guessLandmark(List<String> taken) {
    return table.columns().stream()
        .map(Column::name)
        .filter(name -> !taken.contains(name) && isNamed(name, LANDMARK))
        .findFirst()
        .orElse(null);
  }

  /**
   * A column that is named for specimens, or all such together, in whose groups no landmark comes
   * twice. Others count only where no name helps. If none will do, the fault gets named later.
   */
  private List<String> guessSpecimen(@Nullable Grouping named) {
    List<String> others = others();
    if (named == null) {
      // The order of the rows then pairs the landmarks, which any other column might contradict.
      if (others.size() != 1) {
        throw new BadInputException(
            "The table seems to have one landmark a row, but no column is named 'landmark'. Rename it, or "
                + REMEDY
                + ".");
      }
      return others;
    }
    List<String> usable =
        others.stream().filter(name -> isMostlyFull(groups(List.of(name)), named)).toList();
    List<String> likely = usable.stream().filter(name -> isNamed(name, SPECIMEN)).toList();
    List<String> pool = likely.isEmpty() ? usable : likely;
    return pool.stream()
        .map(List::of)
        .filter(key -> groups(key).firstRepeat(named) < 0)
        .min(Comparator.comparingInt(key -> groups(key).count()))
        .orElse(pool.isEmpty() ? others : pool);
  }

  private Grouping groups(List<String> columns) {
    return Grouping.by(table, columns);
  }

  /** A column of row numbers would give each point a specimen of its own. */
  private boolean isMostlyFull(Grouping candidate, Grouping named) {
    return 2L * table.rowCount() > (long) candidate.count() * named.count();
  }

  private Grouping complete(List<String> columns) {
    Grouping groups = groups(columns);
    int gap = groups.firstGap();
    if (gap >= 0) {
      throw new BadInputException(
          "A cell of %s is empty in %s. Fill it, or %s."
              .formatted(Words.list(columns), table.rowName(gap), REMEDY));
    }
    return groups;
  }

  private void requireOnePointEach() {
    int repeat = specimens.firstRepeat(landmarks);
    if (repeat >= 0) {
      throw new BadInputException(
          "Specimen %s has landmark %s a second time in %s. Delete one, or %s."
              .formatted(
                  Line.quoted(specimens.names().get(specimens.of(repeat))),
                  Line.quoted(landmarks.names().get(landmarks.of(repeat))),
                  table.rowName(repeat),
                  REMEDY));
    }
    boolean full = (long) specimens.count() * landmarks.count() == table.rowCount();
    if (landmark == null ? !full : !isMostlyFull(specimens, landmarks)) {
      throw new BadInputException(
          "The %s specimens do not have the same %s landmarks. Give each a row for every landmark, or %s."
              .formatted(specimens.count(), landmarks.count(), REMEDY));
    }
  }

  private static boolean isNamed(String column, Pattern pattern) {
    return pattern.matcher(column.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")).matches();
  }
}
