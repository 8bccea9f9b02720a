package io.geodesica.cli.files;

import io.geodesica.analysis.Column;
import java.io.IOException;
import java.util.List;

/** A table that gives its rows a run at a time. */
public interface ChunkedTable {
  List<Column> columns();

  int rowCount();

  /** A run has at most so many rows, unless the table is in memory anyway. */
  void forEachChunk(int rows, CsvFile.ChunkAction action) throws IOException;

  static ChunkedTable of(CsvTable whole) {
    return new ChunkedTable() {
      @Override
      public List<Column> columns() {
        return whole.columns();
      }

      @Override
      public int rowCount() {
        return whole.rowCount();
      }

      @Override
      public void forEachChunk(int rows, CsvFile.ChunkAction action) throws IOException {
        action.accept(whole);
      }
    };
  }
}
