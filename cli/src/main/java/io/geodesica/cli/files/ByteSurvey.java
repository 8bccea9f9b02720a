package io.geodesica.cli.files;

import java.io.IOException;
import java.io.InputStream;

/** What a file's bytes show before it is decoded. They are looked at eight at a time. */
final class ByteSurvey {
  private static final int BLOCK = 1 << 16;
  private static final long ONES = 0x0101010101010101L;

  boolean isAscii = true;
  boolean hasZero;

  /** Whether there is a space beside a quote. */
  boolean paddedQuotes;

  /** Whether the last character that is not blank is a quote. */
  boolean endsWithQuote;

  private ByteSurvey() {}

  static ByteSurvey of(TextFile.Bytes bytes) throws IOException {
    ByteSurvey survey = new ByteSurvey();
    // The byte before a block is at index 0.
    byte[] block = new byte[1 + BLOCK + Long.BYTES];
    try (InputStream stream = bytes.open()) {
      for (int count; (count = stream.readNBytes(block, 1, BLOCK)) > 0; block[0] = block[count]) {
        survey.paddedQuotes |= block[0] == '"' && block[1] == ' ';
        for (int from = 1; from <= count; from += 1 << 10) {
          survey.look(block, from, Math.min(from + (1 << 10), count + 1), count);
        }
        int last = count;
        while (last > 0 && block[last] >= 0 && block[last] <= ' ') {
          last--;
        }
        survey.endsWithQuote = last == 0 ? survey.endsWithQuote : block[last] == '"';
      }
    }
    return survey;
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
