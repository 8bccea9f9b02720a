package io.geodesica.analysis.design;

import io.geodesica.BadInputException;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/** A regression's predictor, by its weighted mean and standard deviation. */
public record Predictor(double mean, double deviation) {
  /** A deviation below this fraction of the values is rounding. */
  private static final double CONSTANT = 1e-14;

  /** From values with weights whose sum is 1. */
  static Predictor of(String column, double[] values, double[] weights) {
    // Dividing by the greatest value first keeps the squares from overflowing.
    double unit =
        Math.scalb(1.0, Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow()));
    double[] scaled = Arrays.stream(values).map(value -> value / unit).toArray();
    double rough = Vectors.dot(weights, scaled);
    double mean = rough + Vectors.dot(weights, Arrays.stream(scaled).map(x -> x - rough).toArray());
    double[] squares = Arrays.stream(scaled).map(x -> (x - mean) * (x - mean)).toArray();
    double deviation = Math.sqrt(Vectors.dot(weights, squares));
    if (!(deviation > CONSTANT * Math.abs(mean) && deviation * unit > 1e-200)) {
      throw constant(column);
    }
    return new Predictor(mean * unit, deviation * unit);
  }

  static BadInputException constant(String column) {
    return new BadInputException(
        "The predictor '%s' is the same in every usable row. Choose a column that varies."
            .formatted(column));
  }

  /** The value in standard deviations from the mean. */
  public double time(double value) {
    return (value - mean) / deviation;
  }
}
