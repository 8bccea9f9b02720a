package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.columns.Naming;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Format;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A format whose columns are found by what people usually call them. */
public abstract class BuiltInFormat implements Format, Conventions, Naming {
  private record Search(List<String> columns, Optional<List<String>> found) {}

  private final List<String> coordinates;

  /** One run asks about the same table many times, and a wide one takes long to search. */
  private volatile @Nullable Search lastSearch;

  protected BuiltInFormat(List<String> coordinates) {
    this.coordinates = coordinates;
  }

  @Override
  public final List<String> coordinates() {
    return coordinates;
  }

  @Override
  public final Optional<Conventions> conventions() {
    return Optional.of(this);
  }

  @Override
  public final Optional<Format> withColumns(List<String> columns) {
    return layouts().stream()
        .filter(layout -> layout.coordinates.size() == columns.size())
        .findFirst()
        .map(layout -> layout.namedAs(columns));
  }

  @Override
  public final Optional<List<String>> findColumns(List<String> columns) {
    Search search = lastSearch;
    if (search == null || !search.columns.equals(columns)) {
      search = new Search(List.copyOf(columns), ColumnFinder.find(layouts(), columns));
      lastSearch = search;
    }
    return search.found;
  }

  @Override
  public final boolean isOutOfOrder(List<String> columns) {
    return ColumnFinder.isOutOfOrder(this, columns);
  }

  @Override
  public final boolean areTelling(List<String> columns) {
    List<List<String>> numbered = Names.orNumbered(columns.size(), List.of());
    return layouts().stream()
        .filter(layout -> layout.coordinates.size() == columns.size())
        .anyMatch(
            layout ->
                ColumnFinder.spells(
                    columns,
                    layout.spellings().stream()
                        .filter(names -> !numbered.contains(names))
                        .toList()));
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    return List.of();
  }

  @Override
  public List<Degrees> degrees() {
    return Collections.nCopies(coordinates.size(), Degrees.NONE);
  }

  @Override
  public List<List<String>> spellings() {
    return Names.orNumbered(coordinates.size(), List.of(coordinates));
  }

  /**
   * The variants with other numbers of columns: first the usual one, then that of whole matrices.
   */
  List<BuiltInFormat> layouts() {
    return List.of(this);
  }

  /** The variant that these names call for, if they decide what the columns mean. */
  BuiltInFormat namedAs(List<String> columns) {
    return this;
  }
}
