package io.geodesica.manifold.geometry;

/** What a column of angles in degrees measures, which decides how it may be written as text. */
public enum Degrees {
  /** The column holds something else. */
  NONE,
  ANGLE,
  /** Clockwise from north, so also NNE or N30E. */
  BEARING,
  /** Negative to the south. */
  LATITUDE,
  /** Negative to the west. */
  LONGITUDE
}
