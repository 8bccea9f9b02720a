package io.geodesica.analysis;

import io.geodesica.BadInputException;
import java.util.OptionalDouble;

/**
 * What linearized and exact PGA share.
 *
 * @param components how many to find, if so many exist; with a share, the most to find
 * @param share of the variance, if the first components that explain so much are enough
 */
public record PgaSettings(
    RowSettings rows, int components, BasePoint basePoint, OptionalDouble share) {
  public static final int DEFAULT_COMPONENTS = 2;

  public PgaSettings {
    if (components < 1) {
      throw new BadInputException("The number of components is " + components + ". Use 1 or more.");
    }
    if (share.isPresent() && !(share.getAsDouble() > 0 && share.getAsDouble() <= 1)) {
      throw new BadInputException(
          "The share is "
              + share.getAsDouble()
              + ". Use a fraction above 0 and up to 1, such as 0.95.");
    }
  }

  /** The settings for a fixed number of components. */
  public PgaSettings(RowSettings rows, int components, BasePoint basePoint) {
    this(rows, components, basePoint, OptionalDouble.empty());
  }
}
