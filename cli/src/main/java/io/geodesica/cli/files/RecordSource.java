package io.geodesica.cli.files;

import io.geodesica.Host;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a file's records, a run at a time. Several threads split its bytes as far as {@link
 * Splitter} can, and {@link Lines} reads the rest.
 */
final class RecordSource {
  /** A run fits in a processor's own cache. */
  private static final int RUN_BYTES = 1 << 18;

  private static final int LONGEST_RUN = 1 << 24;

  /** Takes the runs in their order. */
  interface Sink {
    /**
     * The records are valid only during the call.
     *
     * @param firstLine what to add to the records' lines
     * @param excerpt where to find them again, if they are too many to hold
     */
    void accept(Records records, int firstLine, @Nullable Excerpt excerpt) throws IOException;
  }

  private final Lines source;
  private final char separator;
  private final Sink sink;

  /** The bytes that are left for the excerpts' values. */
  private final AtomicLong room;

  /** The start of a line that did not fit in the last run. */
  private byte[] rest = new byte[0];

  private long offset;
  private int nextLine = 1;
  private boolean declined;

  private RecordSource(Lines source, char separator, long room, Sink sink) {
    this.source = source;
    this.separator = separator;
    this.room = new AtomicLong(room);
    this.sink = sink;
  }

  /** The room is the number of bytes that the excerpts' values may take. */
  static void read(Lines source, char separator, long room, Host host, Sink sink)
      throws IOException {
    RecordSource pass = new RecordSource(source, separator, room, sink);
    TextFile file = source.file();
    if (!file.isUtf8() || file.hasPaddedQuotes() || !Splitter.knows(separator)) {
      pass.readLines();
      return;
    }
    try (InputStream stream = file.bytes()) {
      pass.offset = file.markLength() + source.start();
      stream.skipNBytes(pass.offset);
      Pipeline.run(host, () -> pass.new Run(stream));
    }
    if (pass.declined) {
      pass.readLines();
    }
  }

  private void readLines() throws IOException {
    Records records = new Records();
    try (Stream<Line> all = source.split(separator)) {
      Iterator<Line> lines = all.filter(line -> line.number() >= nextLine).iterator();
      while (source.parsing(lines::hasNext)) {
        Line line = lines.next();
        boolean last = !source.parsing(lines::hasNext);
        // FastCSV makes the rest of the file one cell if a quote is never closed.
        if (last
            && line.cells().get(line.cells().size() - 1).lines().count() > 1
            && !source.file().endsWithQuote()) {
          throw source.badQuote(String.valueOf(line.number()));
        }
        records.append(line.number(), line.cells());
        if (last || records.length >= RUN_BYTES) {
          sink.accept(records, 0, null);
          records.clear();
          records.length = 0;
        }
      }
    }
  }

  private final class Run implements Pipeline.Worker {
    private final InputStream stream;
    private final Splitter splitter = new Splitter((byte) separator, source.inRuns());
    private final Records records = new Records();
    private long start;
    private boolean whole;
    private int lineCount;
    private @Nullable Excerpt excerpt;

    Run(InputStream stream) {
      this.stream = stream;
    }

    @Override
    public boolean take() {
      int filled = rest.length;
      records.reserve(filled);
      System.arraycopy(rest, 0, records.text, 0, filled);
      int end = 0;
      while (end == 0 && filled < LONGEST_RUN) {
        int count = readAt(filled);
        end = count < RUN_BYTES ? filled + count : lastLineEnd(filled, filled + count);
        filled += count;
        if (filled == 0) {
          return false;
        }
      }
      whole = end > 0;
      rest = Arrays.copyOfRange(records.text, whole ? end : filled, filled);
      records.length = end;
      start = offset;
      offset += end;
      return true;
    }

    private int readAt(int place) {
      records.reserve(place + RUN_BYTES);
      try {
        return stream.readNBytes(records.text, place, RUN_BYTES);
      } catch (IOException e) {
        throw TextFile.unreadable(source.file().path, e);
      }
    }

    /** The place after the last line break, or 0. A return at the very end may be half of one. */
    private int lastLineEnd(int from, int to) {
      int end = records.text[to - 1] == '\r' ? to - 1 : to;
      while (end > from && !Records.isLineEnd(records.text[end - 1])) {
        end--;
      }
      return end > from ? end : 0;
    }

    @Override
    public void work() {
      lineCount = whole ? splitter.split(records) : Splitter.DECLINED;
      if (source.file().staysOnDisk && lineCount != Splitter.DECLINED) {
        long checksum = Excerpt.checksum(records.text, records.length);
        Values values = room.addAndGet(-Values.bytes(records)) >= 0 ? Values.of(records) : null;
        excerpt =
            new Excerpt(
                source.file(),
                splitter,
                start,
                records.length,
                checksum,
                new AtomicReference<>(values));
      }
    }

    @Override
    public boolean finish() throws IOException {
      declined = lineCount == Splitter.DECLINED;
      if (!declined) {
        sink.accept(records, nextLine, excerpt);
        nextLine += lineCount;
      }
      return !declined;
    }
  }
}
