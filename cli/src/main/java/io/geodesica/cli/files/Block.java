package io.geodesica.cli.files;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive rows of a table, whose records are either held or left in their file.
 *
 * @param places each row's record
 * @param lines each row's line in the file
 * @param spans each row's start and end in the text, if results can take those bytes as they are
 */
@SuppressWarnings("ArrayRecordComponent")
record Block(
    @Nullable Records held,
    @Nullable Excerpt excerpt,
    int[] places,
    int[] lines,
    int @Nullable [] spans) {
  int size() {
    return places.length;
  }

  /** The values that were kept of an excerpt. If the block gives them up, they are the caller's. */
  @Nullable Values values(boolean giveUp) {
    if (excerpt == null) {
      return null;
    }
    return giveUp ? excerpt.values().getAndSet(null) : excerpt.values().get();
  }

  Block slice(int from, int to) {
    return new Block(
        held,
        excerpt,
        Arrays.copyOfRange(places, from, to),
        Arrays.copyOfRange(lines, from, to),
        spans == null ? null : Arrays.copyOfRange(spans, 2 * from, 2 * to));
  }

  /** One thread's view of a table's blocks, which reads no excerpt twice in a row. */
  static final class Cursor {
    private final Records buffer = new Records();
    private @Nullable Excerpt loaded;
    private boolean split;

    byte[] text(Block block) {
      if (block.held != null) {
        return block.held.text;
      }
      Excerpt excerpt = Objects.requireNonNull(block.excerpt);
      if (loaded == null || loaded.offset() != excerpt.offset()) {
        loaded = null;
        excerpt.readInto(buffer);
        loaded = excerpt;
        split = false;
      }
      return buffer.text;
    }

    Records records(Block block) {
      if (block.held != null) {
        return block.held;
      }
      text(block);
      if (!split) {
        Objects.requireNonNull(loaded).splitter().split(buffer);
        split = true;
      }
      return buffer;
    }
  }
}
