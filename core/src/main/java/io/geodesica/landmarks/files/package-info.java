/**
 * Reads the files of geometric morphometrics, and tables with one landmark a row, into a table with
 * one specimen a row.
 */
@NullMarked
package io.geodesica.landmarks.files;

import org.jspecify.annotations.NullMarked;
