package io.geodesica.analysis;

/** What an analysis does with a row that it cannot use. */
public enum UnusableRows {
  /** The row stays in the output with missing results and a reason; one warning counts them. */
  LEAVE_OUT,
  /** The analysis fails, naming the first such row. */
  FAIL
}
