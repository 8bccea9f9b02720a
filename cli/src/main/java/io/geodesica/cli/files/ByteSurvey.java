package io.geodesica.cli.files;

import io.geodesica.Host;
import io.geodesica.numerics.Work;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** What a file's bytes show before it is decoded. They are looked at eight at a time. */
final class ByteSurvey {
  private static final int BLOCK = 1 << 16;

  /** What one thread takes at a time. */
  static final long PART = 64L * BLOCK;

  private static final long ONES = 0x0101010101010101L;

  boolean isAscii = true;
  boolean hasZero;

  /** Whether there is a space beside a quote. */
  boolean paddedQuotes;

  /** The last that is not blank, if there is one. */
  private byte lastCharacter = ' ';

  private ByteSurvey() {}

  /** The size is that of a file whose parts can be read at once, and else 0. */
  static ByteSurvey of(TextFile.Bytes bytes, long size, Host host) throws IOException {
    ByteSurvey[] parts = new ByteSurvey[(int) Math.max(1, size / PART)];
    try {
      Work.of(host).forEach(parts.length, i -> parts[i] = of(bytes, i, i == parts.length - 1));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    ByteSurvey whole = new ByteSurvey();
    for (ByteSurvey part : parts) {
      whole.isAscii &= part.isAscii;
      whole.hasZero |= part.hasZero;
      whole.paddedQuotes |= part.paddedQuotes;
      whole.lastCharacter = part.lastCharacter == ' ' ? whole.lastCharacter : part.lastCharacter;
    }
    return whole;
  }

  /** Whether the last character that is not blank is a quote. */
  boolean endsWithQuote() {
    return lastCharacter == '"';
  }

  private static ByteSurvey of(TextFile.Bytes bytes, int part, boolean isLast) {
    ByteSurvey survey = new ByteSurvey();
    // The byte before a block is at index 0.
    byte[] block = new byte[1 + BLOCK + Long.BYTES];
    try (InputStream stream = bytes.open()) {
      if (part > 0) {
        stream.skipNBytes(part * PART - 1);
        block[0] = (byte) stream.read();
      }
      for (long left = isLast ? Long.MAX_VALUE : PART; left > 0; left -= BLOCK) {
        int count = stream.readNBytes(block, 1, BLOCK);
        if (count == 0) {
          break;
        }
        survey.add(block, count);
        block[0] = block[count];
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return survey;
  }

  private void add(byte[] block, int count) {
    paddedQuotes |= block[0] == '"' && block[1] == ' ';
    for (int from = 1; from <= count; from += 1 << 10) {
      look(block, from, Math.min(from + (1 << 10), count + 1), count);
    }
    int last = count;
    while (last > 0 && block[last] >= 0 && block[last] <= ' ') {
      last--;
    }
    lastCharacter = last == 0 ? lastCharacter : block[last];
  }

  private void look(byte[] block, int from, int to, int last) {
    long marks = 0;
    for (int i = from; i < to; i += Long.BYTES) {
      long word = Digits.word(block, i);
      // A zero, a quote and anything beyond ASCII each leave some byte's highest bit set.
      marks |= word | (word - ONES) | ((word ^ ('"' * ONES)) - ONES);
    }
    if ((marks & (ONES << 7)) == 0) {
      return;
    }
    for (int i = from; i < to; i++) {
      isAscii &= block[i] >= 0;
      hasZero |= block[i] == 0;
      if (block[i] == '"') {
        paddedQuotes |= block[i - 1] == ' ' || (i < last && block[i + 1] == ' ');
      }
    }
  }
}
