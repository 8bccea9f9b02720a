package io.geodesica.manifold.columns;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names that are spelled when first read. Of most spellings of a large matrix, none ever is. */
final class DeferredNames extends AbstractList<String> implements RandomAccess {
  private final int size;
  private final Supplier<List<String>> speller;
  private volatile @Nullable List<String> names;

  DeferredNames(int size, Supplier<List<String>> speller) {
    this.size = size;
    this.speller = speller;
  }

  @Override
  public String get(int index) {
    List<String> spelled = names;
    if (spelled == null) {
      spelled = speller.get();
      names = spelled;
    }
    return spelled.get(index);
  }

  @Override
  public int size() {
    return size;
  }
}
