package io.geodesica.analysis;

import static io.geodesica.analysis.rows.TableColumns.alikeAny;
import static io.geodesica.analysis.rows.TableColumns.isOutOfOrder;
import static io.geodesica.analysis.rows.TableColumns.namedLike;
import static io.geodesica.analysis.rows.TableColumns.numeric;

import io.geodesica.BadInputException;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Manifold;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns of a table that hold a manifold's points. */
public final class CoordinateColumns {
  private static final Pattern PART = Pattern.compile("(?i).*(min(ute)?|sec(ond)?)s?\\W?");

  private CoordinateColumns() {}

  /**
   * The columns named like the coordinates, or else all numeric columns if their number fits. A
   * built-in manifold also knows the names that people usually give its columns, such as lat and
   * lon.
   *
   * @throws BadInputException if neither holds
   */
  public static List<String> guess(ManifoldDefinition definition, List<Column> columns) {
    Manifold manifold = definition.manifold();
    List<String> coordinates = manifold.coordinates();
    List<String> numeric = numeric(columns);
    Optional<Conventions> conventions = manifold.conventions();
    Optional<List<String>> angles =
        conventions.flatMap(known -> anglesInText(manifold, known, columns));
    if (angles.isPresent()) {
      return angles.get();
    }
    return (conventions.isPresent()
            ? conventions.get().findColumns(numeric)
            : byNameOrNumber(manifold, numeric))
        // A coordinate that came as text must not make way for whatever numbers there are.
        .filter(
            found ->
                text(coordinates, columns).isEmpty() || namedLike(coordinates, found).isPresent())
        .orElseThrow(() -> noGuess(definition, columns));
  }

  /**
   * Columns such as lat and lon that came as text or in parts, unless numeric ones are named as
   * well.
   */
  private static Optional<List<String>> anglesInText(
      Manifold manifold, Conventions known, List<Column> columns) {
    List<String> numeric = numeric(columns);
    if (known.degrees().stream().allMatch(Degrees.NONE::equals)
        || known.findColumns(numeric).filter(known::areTelling).isPresent()) {
      return Optional.empty();
    }
    List<String> all = columns.stream().map(Column::name).toList();
    boolean inParts = all.stream().anyMatch(name -> name.matches("(?i).*deg.*"));
    return known
        .findColumns(
            all.stream().filter(name -> !inParts || !PART.matcher(name).matches()).toList())
        .filter(
            found ->
                known.areTelling(found)
                    || numeric.isEmpty()
                    || (found.size() > 2 && numeric.size() < found.size()))
        .filter(
            found -> numeric.containsAll(PointColumns.needingNumbers(manifold, found, columns)));
  }

  private static List<String> text(List<String> coordinates, List<Column> columns) {
    List<String> text = columns.stream().filter(c -> !c.isNumeric()).map(Column::name).toList();
    return text.isEmpty() ? text : text.stream().filter(alikeAny(coordinates)).toList();
  }

  private static Optional<List<String>> byNameOrNumber(Manifold manifold, List<String> numeric) {
    return namedLike(manifold.coordinates(), numeric)
        .or(
            () ->
                manifold
                    .withColumns(numeric.size())
                    .filter(fitting -> !isOutOfOrder(fitting.coordinates(), numeric))
                    .map(unused -> numeric));
  }

  private static BadInputException noGuess(ManifoldDefinition definition, List<Column> columns) {
    List<String> coordinates = definition.coordinates();
    List<String> numeric = numeric(columns);
    List<String> text = text(coordinates, columns);
    String needs =
        "A point needs %s (%s), "
            .formatted(Words.count(coordinates.size(), "numeric column"), Words.list(coordinates));
    if (!text.isEmpty() || numeric.isEmpty()) {
      return new BadInputException(
          needs
              + (text.isEmpty()
                  ? "but the table has none"
                  : "but there is text in " + Words.list(text))
              + ". Convert the coordinates to numbers"
              + (numeric.isEmpty() ? "." : ", or choose other columns."));
    }
    if (Alternatives.isLongForm(definition, numeric)) {
      return new BadInputException(
          needs
              + "but the table seems to have one landmark a row. Let Landmark Reader turn it into one specimen a row.");
    }
    return new BadInputException(
        needs
            + "and the table's are %s. ".formatted(Words.list(numeric))
            + (numeric.size() < coordinates.size()
                ? "Add the missing ones, or choose another manifold."
                : "Choose the columns in that order, or name them so.")
            + Alternatives.hint(definition, numeric));
  }
}
