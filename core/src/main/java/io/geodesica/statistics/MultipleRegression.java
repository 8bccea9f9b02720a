package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;

/**
 * The point p and slopes v that minimise {@code mean d(Exp_p(sum x_j v_j), y)^2} (Kim and others
 * 2014, <i>Multivariate general linear models on Riemannian manifolds</i>).
 *
 * @param slopes one for each predictor
 * @param fitted for each row, the model's point at its predictors
 * @param residual the mean of the squared distances
 */
@SuppressWarnings("ArrayRecordComponent")
public record MultipleRegression(
    TangentSpace base,
    double[][] slopes,
    double[][] fitted,
    double[] distances,
    double residual,
    Verdict verdict) {
  private static final int MOST_ROUNDS = 5;

  /**
   * Fits the model.
   *
   * @param logs the sample as seen from its mean
   * @param predictors each with weighted mean 0 and variance 1, and none aliased with the others
   * @throws RowFailures if some rows cannot be reached from their fitted points
   */
  public static MultipleRegression fit(Logs logs, List<double[]> predictors, Work work) {
    if (predictors.size() == 1) {
      Regression one = Regression.fit(logs, predictors.get(0), work);
      double[][] slopes = {one.velocity()};
      return new MultipleRegression(
          one.base(), slopes, one.fitted(), one.distances(), one.residual(), one.verdict());
    }
    ModelMatrix model = ModelMatrix.of(List.of(predictors), logs.sample().weights(), work);
    SlopesSearch.Found best = new SlopesSearch(logs, model, predictors, work).run();
    SlopesIterate.Problem thorough = SlopesSearch.problem(logs, model, Effort.FULL, work);
    Result<SlopesIterate> found = new Result<>(best.fit(), best.verdict().stop(), 0);
    for (int round = 1; ; round++) {
      SlopesIterate checked = asWritten(found.iterate(), thorough);
      // The check may have found shorter ways to some rows.
      boolean stands =
          Math.abs(checked.value() - found.iterate().value()) <= logs.noise(Effort.FINE);
      if (stands || round == MOST_ROUNDS) {
        return new MultipleRegression(
            checked.base,
            ofPredictors(checked.slopes, model, predictors),
            checked.fitted,
            checked.distances,
            checked.value(),
            best.verdict().with(stands ? found.stop() : Stop.UNSETTLED));
      }
      found = thorough.descend(checked);
    }
  }

  /** The same fit at its point as that will be read back. */
  private static SlopesIterate asWritten(SlopesIterate fit, SlopesIterate.Problem problem) {
    TangentSpace base = problem.logs().sample().spaceAt(fit.base.point());
    return Regression.inside(
        speed ->
            problem.at(
                base,
                Arrays.stream(fit.slopes)
                    .map(slope -> Vectors.times(speed, Sample.sameVector(slope, fit.base, base)))
                    .toArray(double[][]::new)));
  }

  /** From the slopes of the orthonormal columns Q, by back substitution in X = Q R. */
  private static double[][] ofPredictors(
      double[][] orthonormal, ModelMatrix model, List<double[]> predictors) {
    double[][] slopes = orthonormal.clone();
    for (int j = slopes.length - 1; j >= 0; j--) {
      double[] shares = model.coefficients(predictors.get(j));
      slopes[j] = Vectors.times(1 / shares[j + 1], slopes[j]);
      for (int earlier = 0; earlier < j; earlier++) {
        slopes[earlier] = Vectors.plus(slopes[earlier], -shares[earlier + 1], slopes[j]);
      }
    }
    return slopes;
  }
}
