package io.geodesica.analysis;

import io.geodesica.BadInputException;

/**
 * What linearized and exact PGA share.
 *
 * @param components how many to find, if so many exist
 */
public record PgaSettings(RowSettings rows, int components, BasePoint basePoint) {
  public static final int DEFAULT_COMPONENTS = 2;

  public PgaSettings {
    if (components < 1) {
      throw new BadInputException("The number of components is " + components + ". Use 1 or more.");
    }
  }
}
