package io.geodesica.cli.files;

import java.util.Arrays;

/**
 * The values of an excerpt's cells, kept from the first pass so that its text is parsed only once.
 *
 * @param byRecord an entry for each cell, as {@link Records#value} gives it
 * @param kinds of the cells, as {@link CellKind#bit} has them
 */
@SuppressWarnings("ArrayRecordComponent")
record Values(double[][] byRecord, int kinds) {
  /** What an array takes beside its entries. */
  private static final int ARRAY_BYTES = 20;

  static Values of(Records records) {
    double[][] byRecord = new double[records.size()][];
    Arrays.setAll(byRecord, records::values);
    return new Values(byRecord, records.kinds());
  }

  static long bytes(Records records) {
    return (long) Double.BYTES * records.cellCount() + (long) ARRAY_BYTES * records.size();
  }
}
