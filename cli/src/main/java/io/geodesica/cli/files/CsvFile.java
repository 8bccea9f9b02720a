package io.geodesica.cli.files;

import io.geodesica.Host;
import io.geodesica.analysis.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A CSV file whose separator and header are known. It gives its rows at once, or in chunks. */
public final class CsvFile {
  private final Lines lines;
  private final CsvOptions options;
  private final Host host;
  private final Consumer<String> warnings;
  private final char separator;
  private final Line header;

  /** Takes a run of rows. */
  @FunctionalInterface
  public interface ChunkAction {
    void accept(CsvTable chunk) throws IOException;
  }

  public CsvFile(TextFile file, CsvOptions options, Host host, Consumer<String> warnings) {
    this.options = options;
    this.host = host;
    this.warnings = warnings;
    Lines text = Lines.of(file);
    Samples samples = new Samples(text);
    Character named =
        options.separator() != null && !file.isSheet ? options.separator() : text.hint();
    separator = named != null ? named : Separator.detect(samples);
    boolean inRuns = separator == ' ' && !Separator.hasEmptyCells(samples);
    lines = inRuns ? text.byRuns() : text;
    header =
        Header.of(lines, inRuns ? samples.byRuns() : samples.by(separator), separator, options);
  }

  public CsvTable table() {
    List<Block> blocks = new ArrayList<>();
    Schema schema = schema(read(RowReader.Kept.VALUES, blocks::add));
    return new CsvTable(schema, blocks, host, null);
  }

  /** Goes through the file without holding it, since any row may bear on how a column is read. */
  public Survey survey() {
    RowReader reader = read(RowReader.Kept.NOTHING, block -> {});
    return new Survey(schema(reader), reader.rowCount());
  }

  private RowReader read(RowReader.Kept kept, RowReader.Sink sink) {
    RowReader reader = new RowReader(lines, separator, header);
    try {
      reader.read(host, kept, sink);
    } catch (IOException e) {
      throw TextFile.unreadable(lines.file().path, e);
    }
    return reader;
  }

  /** What is known of the whole file, which can then be read in constant memory. */
  public final class Survey implements ChunkedTable {
    private final Schema schema;
    private final int rowCount;

    private Survey(Schema schema, int rowCount) {
      this.schema = schema;
      this.rowCount = rowCount;
    }

    @Override
    public List<Column> columns() {
      return schema.columns();
    }

    @Override
    public int rowCount() {
      return rowCount;
    }

    @Override
    public void forEachChunk(int rows, ChunkAction action) throws IOException {
      List<Block> chunk = new ArrayList<>();
      int[] room = {rows};
      RowReader.Sink gather =
          block -> {
            for (int from = 0; from < block.size(); ) {
              int count = Math.min(room[0], block.size() - from);
              chunk.add(block.slice(from, from + count));
              from += count;
              room[0] -= count;
              if (room[0] == 0) {
                action.accept(new CsvTable(schema, chunk, host, null));
                chunk.clear();
                room[0] = rows;
              }
            }
          };
      // The action has the threads.
      new RowReader(lines, separator, header).read(Host.plain(1), RowReader.Kept.CELLS, gather);
      if (!chunk.isEmpty()) {
        action.accept(new CsvTable(schema, chunk, host, null));
      }
    }
  }

  private Schema schema(RowReader finished) {
    finished.warnings().forEach(warnings);
    return Schema.of(
        lines.file().path,
        header,
        finished.census,
        finished.rowCount(),
        separator,
        options.decimalMark() == null && lines.file().isSheet
            ? (Character) '.'
            : options.decimalMark());
  }
}
