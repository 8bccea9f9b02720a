package io.geodesica.landmarks.files;

import io.geodesica.numerics.Work;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One pass over the lines of a text that are not blank. */
final class Lines {
  /** Keeps a line's words, which are held at once, within a small heap. */
  private static final int LONGEST = 2_000_000;

  private final String file;
  private final Iterator<String> rest;
  private final Work work;
  private @Nullable Line ahead;
  private int number;

  Lines(String file, String text, Work work) {
    this.file = file;
    this.work = work;
    rest = text.lines().iterator();
    advance();
  }

  boolean hasNext() {
    return ahead != null;
  }

  boolean nextIs(Predicate<Line> test) {
    return ahead != null && test.test(ahead);
  }

  Line next() {
    Line line = Objects.requireNonNull(ahead);
    advance();
    return line;
  }

  private void advance() {
    ahead = null;
    while (ahead == null && rest.hasNext()) {
      work.checkCancelled();
      // Joined files keep their byte-order marks, and those of DOS their end marks.
      String text = rest.next().replace('\uFEFF', ' ').replace('\u001A', ' ').strip();
      Line line = new Line(file, ++number, text);
      if (text.length() > LONGEST) {
        throw line.fault("it has more than %s characters. Break it up.".formatted(LONGEST));
      }
      ahead = text.isEmpty() ? null : line;
    }
  }
}
