package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.List;
import java.util.Optional;

/** A candidate for the mean, with the mean squared distance, or for the median, with the plain. */
final class CentreIterate implements Iterate<CentreIterate> {
  final Logs logs;
  private final boolean median;
  private final Effort effort;
  private final Work work;
  private final double value;
  private final double[] gradient;

  /** The curvature that the objective would have in flat space, or Weiszfeld's bound on it. */
  private final double stiffness;

  CentreIterate(Logs logs, boolean median, Effort effort, Work work) {
    this.logs = logs;
    this.median = median;
    this.effort = effort;
    this.work = work;
    if (!median) {
      value = logs.variance();
      gradient = Vectors.times(-2, logs.mean());
      stiffness = 2;
      return;
    }
    double[] pull = new double[logs.mean().length];
    double floor = logs.floor();
    double distances = 0;
    double inverseDistances = Double.MIN_NORMAL;
    double weightHere = 0;
    for (int row = 0; row < logs.sample().size(); row++) {
      double weight = logs.sample().weights()[row];
      double distance = logs.distance(row);
      distances += weight * distance;
      if (distance > floor) {
        Vectors.addTo(pull, weight / distance, logs.vectors()[row]);
        inverseDistances += weight / distance;
      } else {
        weightHere += weight;
      }
    }
    value = distances;
    // Rows at this very point hold it against a pull of up to their weight.
    gradient = Vectors.minus(Vectors.capped(pull, weightHere), pull);
    stiffness = inverseDistances;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  @Override
  public double[] precondition(double[] vector) {
    return Vectors.times(1 / stiffness, vector);
  }

  @Override
  public Optional<Move<CentreIterate>> move(double[] step) {
    try {
      Geodesic way = logs.base().geodesic(step);
      Logs moved = logs.from(way.end(), effort, work.nextPass());
      return Optional.of(new Along(way, new CentreIterate(moved, median, effort, work)));
    } catch (GeometryException | RowFailures e) {
      return Optional.empty();
    }
  }

  private record Along(Geodesic way, CentreIterate destination) implements Move<CentreIterate> {
    @Override
    public List<double[]> carry(List<double[]> vectors) {
      return Transport.along(way, vectors);
    }
  }
}
