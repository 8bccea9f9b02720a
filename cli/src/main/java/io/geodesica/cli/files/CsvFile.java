package io.geodesica.cli.files;

import io.geodesica.analysis.Column;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** A CSV file whose separator and header are known. It gives its rows at once, or in chunks. */
public final class CsvFile {
  private static final int CELLS_PER_SURVEY = 1 << 13;

  private final Lines lines;
  private final CsvOptions options;
  private final Consumer<String> warnings;
  private final char separator;
  private final Line header;

  /** Takes a run of rows. */
  @FunctionalInterface
  public interface ChunkAction {
    void accept(CsvTable chunk) throws IOException;
  }

  public CsvFile(TextFile file, CsvOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    Lines text = Lines.of(file);
    Character named =
        options.separator() != null && !file.isSheet ? options.separator() : text.hint();
    separator = named != null ? named : Separator.detect(text);
    lines = separator == ' ' && !Separator.hasEmptyCells(text) ? text.byRuns() : text;
    header = Header.of(lines, separator, options);
  }

  public CsvTable table() {
    try (RowReader reader = new RowReader(lines, separator, header)) {
      RowReader.Chunk all = reader.next(Integer.MAX_VALUE);
      return all.table(schema(reader));
    }
  }

  /** Goes through the file without holding it, since any row may bear on how a column is read. */
  public Survey survey() {
    try (RowReader reader = new RowReader(lines, separator, header)) {
      while (reader.hasNext()) {
        reader.next(1 + CELLS_PER_SURVEY / header.cells().size());
      }
      return new Survey(schema(reader), reader.rowCount());
    }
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
      try (RowReader reader = new RowReader(lines, separator, header)) {
        while (reader.hasNext()) {
          action.accept(reader.next(rows).table(schema));
        }
      }
    }
  }

  private Schema schema(RowReader finished) {
    finished.warnings().forEach(warnings);
    return Schema.of(
        lines.file().path,
        header,
        finished.counts,
        finished.rowCount(),
        separator,
        options.decimalMark() == null && lines.file().isSheet
            ? (Character) '.'
            : options.decimalMark());
  }
}
