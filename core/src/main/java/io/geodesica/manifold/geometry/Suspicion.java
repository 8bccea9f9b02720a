package io.geodesica.manifold.geometry;

/**
 * Rows that are valid points, but look like a slip in the data.
 *
 * @param rows ascending, and perhaps none
 * @param finding a sentence that goes on with "in" and the rows' names
 * @param remedy whole sentences
 */
@SuppressWarnings("ArrayRecordComponent")
public record Suspicion(int[] rows, String finding, String remedy) {}
