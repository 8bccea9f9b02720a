package io.geodesica.manifold.columns;

import java.util.List;
import java.util.Optional;

/** What people call the columns of a format. */
public interface Naming {
  /** The format's own names. */
  List<String> coordinates();

  /** What people call the coordinates, less any prefix or suffix; the most telling way first. */
  List<List<String>> spellings();

  /** Those of these columns that hold a point under names that no spelling foresees. */
  default Optional<List<String>> pair(List<String> columns) {
    return Optional.empty();
  }

  /** Whether these names tell that their columns hold something else. */
  default boolean isContradictedBy(List<String> columns) {
    return false;
  }

  /** Whether the user chose the coordinates' names, so that columns with those are surely meant. */
  default boolean isUsersOwn() {
    return false;
  }

  /** The factors of a product, each of which has names of its own. */
  default List<? extends Naming> parts() {
    return List.of(this);
  }
}
