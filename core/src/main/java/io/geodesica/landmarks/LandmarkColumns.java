package io.geodesica.landmarks;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.landmarks.files.SpecimenTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.columns.LandmarkNames;
import io.geodesica.manifold.columns.NamedLandmarks;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The columns of a table's landmarks, where no manifold tells how many there are.
 *
 * @param names landmark by landmark
 */
public record LandmarkColumns(List<String> names, int axes) {
  /**
   * Pairs the columns by their names. Where these tell nothing, all are taken in their order.
   *
   * @param chosen the columns to take, or none to find them in the table
   * @param axes 2 or 3, or 0 if the names or the number of columns must tell
   */
  public static LandmarkColumns of(List<Column> table, List<String> chosen, int axes) {
    if (axes != 0 && axes != 2 && axes != 3) {
      throw new BadInputException("The number of dimensions is " + axes + ". Use 2 or 3.");
    }
    if (chosen.isEmpty() && LongForm.fits(table)) {
      throw new BadInputException(
          "The table has one landmark a row. Let Landmark Reader turn it into one specimen a row.");
    }
    List<String> offered = chosen.isEmpty() ? numberedOrAll(table) : chosen;
    Optional<NamedLandmarks> named = NamedLandmarks.among(offered).filter(it -> it.count() > 1);
    LandmarkColumns found =
        named.isPresent()
            ? byNames(named.get(), chosen, axes)
            : inOrder(chosen.isEmpty() ? TableColumns.numeric(table) : chosen, axes);
    TableColumns.requireNumeric(found.names, "landmarks", table);
    if (found.count() <= found.axes) {
      throw new BadInputException(
          "A shape in %s dimensions needs at least %s landmarks, and the table has %s. Choose more columns."
              .formatted(found.axes, found.axes + 1, found.count()));
    }
    return found;
  }

  public int count() {
    return names.size() / axes;
  }

  /** The space of their shapes. */
  public ManifoldDefinition shapes() {
    return ManifoldDefinition.builtIn(SpecimenTable.space(count(), axes));
  }

  /** A sentence for the user. */
  public String description() {
    return "The columns %s are %s landmarks, for %s."
        .formatted(Words.list(names), count(), SpecimenTable.space(count(), axes));
  }

  /** The names x1, y1 and so on win, in their numbers' order: a first alignment gives those. */
  private static List<String> numberedOrAll(List<Column> table) {
    List<String> all = table.stream().map(Column::name).toList();
    Optional<NamedLandmarks> bare =
        NamedLandmarks.among(all.stream().filter(name -> name.matches("[xyz]\\d+")).toList());
    return bare.filter(found -> found.count() > 2 && found.unpaired().isEmpty())
        .map(found -> LandmarkNames.numbered(found.count(), found.axes()))
        .filter(Set.copyOf(all)::containsAll)
        .orElse(all);
  }

  private static LandmarkColumns byNames(NamedLandmarks named, List<String> chosen, int axes) {
    Set<String> paired = Set.copyOf(named.columns());
    List<String> spare =
        chosen.isEmpty()
            ? named.unpaired()
            : chosen.stream().filter(name -> !paired.contains(name)).toList();
    if (!spare.isEmpty()) {
      throw new BadInputException(
          "The columns %s belong to no landmark with %s coordinates. Add the rest, or choose the columns without them."
              .formatted(Words.list(spare), named.axes()));
    }
    if (axes != 0 && axes != named.axes()) {
      throw new BadInputException(
          "The columns %s are named for %s dimensions, not %s. Change the dimensions, or choose other columns."
              .formatted(Words.list(named.columns()), named.axes(), axes));
    }
    return new LandmarkColumns(named.columns(), named.axes());
  }

  private static LandmarkColumns inOrder(List<String> columns, int axes) {
    if (axes == 0 || columns.size() % axes != 0) {
      throw new BadInputException(
          "The names of the %s do not tell the landmarks. Name them x1, y1, x2 and so on, or choose just their columns and give the dimensions (--dimensions 2 or 3)."
              .formatted(Words.count(columns.size(), "numeric column")));
    }
    return new LandmarkColumns(columns, axes);
  }
}
