package io.geodesica.statistics;

import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector.Projection;
import java.util.Arrays;

/** The Logs, projected onto orthonormal directions within their tangent space. */
public final class TangentProjections {
  /** A rest below this share of a squared length has lost digits in Pythagoras' difference. */
  private static final double SLIGHT = 1e-4;

  /** For each direction the rows' scores, and then their squared distances. */
  private final double[][] columns;

  private TangentProjections(double[][] columns) {
    this.columns = columns;
  }

  public static TangentProjections of(Logs logs, double[][] directions, Work work) {
    double[][] columns = new double[directions.length + 1][logs.sample().size()];
    work.forEach(
        logs.sample().size(),
        row -> {
          double[] log = logs.vectors()[row];
          double whole = Vectors.dot(log, log);
          double rest = whole;
          for (int i = 0; i < directions.length; i++) {
            columns[i][row] = Vectors.dot(directions[i], log);
            rest -= columns[i][row] * columns[i][row];
          }
          if (rest < SLIGHT * whole) {
            double[] aside = Vectors.rejection(log, directions);
            rest = Vectors.dot(aside, aside);
          }
          columns[directions.length][row] = rest;
        });
    return new TangentProjections(columns);
  }

  public Projection at(int row) {
    double[] scores = new double[columns.length - 1];
    Arrays.setAll(scores, i -> columns[i][row]);
    return new Projection(scores, columns[scores.length][row]);
  }
}
