package io.geodesica.manifold.morphometrics;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/** Moves and measures whole configurations. */
public final class Configurations {
  private Configurations() {}

  public static double[] centred(double[] row, int axes) {
    double[] centroid = new double[axes];
    for (int i = 0; i < row.length; i++) {
      centroid[i % axes] += row[i] * axes / row.length;
    }
    double[] centred = new double[row.length];
    Arrays.setAll(centred, i -> row[i] - centroid[i % axes]);
    return centred;
  }

  /** The root of the summed squared distances from the centroid. */
  public static double centroidSize(double[] row, int axes) {
    return Vectors.norm(centred(row, axes));
  }

  /** The mirror image, with the first axis reversed. */
  public static double[] reflected(double[] row, int axes) {
    double[] image = new double[row.length];
    Arrays.setAll(image, i -> i % axes == 0 ? -row[i] : row[i]);
    return image;
  }
}
