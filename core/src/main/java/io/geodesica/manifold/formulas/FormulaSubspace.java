package io.geodesica.manifold.formulas;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.formulas.Flow.Pair;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Squared distances to a geodesic subspace, from the first and second variations of Exp. With z the
 * velocity at which the geodesic from the target arrives at p = Exp w, and Y = dExp:
 *
 * <pre>
 * dR(a) = 2 (z . Y a)
 * H(a, b) = 2 (Y a . Hess(d^2/2) Y b + z . D(Y b)/da)
 * </pre>
 *
 * <p>These are the gradient in equation 13 and the Hessian in equation 17 of Sommer, Lauze and
 * Nielsen.
 */
final class FormulaSubspace implements Subspace {
  private final FormulaManifold manifold;
  private final Frame base;
  private final double[][] tangents;
  private final List<Pair> pairs = new ArrayList<>();

  FormulaSubspace(FormulaManifold manifold, Frame base, double[][] directions) {
    this.manifold = manifold;
    this.base = base;
    this.tangents = Arrays.stream(directions).map(base::tangent).toArray(double[][]::new);
    for (int a = 0; a < tangents.length; a++) {
      for (int b = 0; b <= a; b++) {
        pairs.add(new Pair(a, b));
      }
    }
  }

  @Override
  public SquaredDistance squaredDistance(
      double[] target, double[] scores, Hint hint, Effort effort) {
    return seenFrom(target).at(scores, hint, effort);
  }

  @Override
  public Target seenFrom(double[] target) {
    Frame row = manifold.form.frame(target);
    return (scores, hint, effort) -> new Expansion(row, scores, hint, effort);
  }

  private final class Expansion implements SquaredDistance {
    private final double[] velocity;
    private final double accuracy;
    private final Flow.End end;

    /** Along one geodesic Y is its velocity and does not bend, so no variations are needed. */
    private final boolean isRadial;

    private final double[][] fields;
    private final Frame frame;
    private final Found found;
    private final double[] arrival;

    Expansion(Frame row, double[] scores, Hint hint, Effort effort) {
      velocity = Vectors.combine(tangents, scores);
      accuracy = effort.accuracy();
      isRadial = scores.length == 1 && Math.abs(scores[0]) > base.resolution();
      end = isRadial ? vary(new double[0][], List.of(), accuracy) : vary(tangents, pairs, accuracy);
      fields = new double[scores.length][];
      Arrays.setAll(
          fields, a -> isRadial ? Vectors.times(1 / scores[0], end.velocity()) : end.field(a));
      frame = manifold.arrival(base, velocity, end, accuracy);
      found = ShortestWay.find(manifold, row, frame, hint, effort);
      arrival = found.way().arrival();
    }

    @Override
    public double value() {
      return dot(arrival, arrival);
    }

    @Override
    public double[] slopes() {
      double[] slopes = new double[tangents.length];
      Arrays.setAll(slopes, a -> 2 * dot(arrival, frame.vector(fields[a])));
      return slopes;
    }

    @Override
    public double[][] curvatures() {
      if (isRadial) {
        return new double[][] {
          {2 * dot(found.way().hessianTimes(fields[0]), frame.vector(fields[0]))}
        };
      }
      double[] entries = hessian(end, pairs);
      double[][] curvatures = new double[tangents.length][tangents.length];
      for (int i = 0; i < entries.length; i++) {
        Pair pair = pairs.get(i);
        curvatures[pair.first()][pair.second()] = entries[i];
        curvatures[pair.second()][pair.first()] = entries[i];
      }
      return curvatures;
    }

    /** The adjoint of dExp is one Jacobi field run backwards, in place of one per dimension. */
    @Override
    public double[] gradient() {
      double[][] field = {frame.tangent(Vectors.times(2, arrival))};
      double[] back = Vectors.times(-1, end.velocity());
      return base.vector(
          new Flow(manifold.spray, 1, List.of())
              .follow(frame.point(), back, field, accuracy)
              .field(0));
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      return hessianTimes(weights, accuracy);
    }

    /** The change is so small that half the digits do for it. */
    @Override
    public double[] gradientAfter(double[] step) {
      return Vectors.plus(gradient(), 1, hessianTimes(step, Math.sqrt(accuracy)));
    }

    private double[] hessianTimes(double[] weights, double tolerance) {
      int last = base.dimension();
      double[][] starts = Arrays.copyOf(base.basis(), last + 1);
      starts[last] = Vectors.combine(tangents, weights);
      List<Pair> mixed = IntStream.range(0, last).mapToObj(i -> new Pair(last, i)).toList();
      return hessian(vary(starts, mixed, tolerance), mixed);
    }

    @Override
    public Hint hint() {
      return found.hint();
    }

    private Flow.End vary(double[][] starts, List<Pair> mixed, double tolerance) {
      return new Flow(manifold.spray, starts.length, mixed)
          .follow(base.point(), velocity, starts, tolerance);
    }

    /**
     * H on each pair of fields. The pairs count their second field up from 0 for each first one.
     */
    private double[] hessian(Flow.End varied, List<Pair> mixed) {
      Spray.At at = manifold.spray.at(varied.state());
      double[] entries = new double[mixed.size()];
      double[] pushed = arrival;
      for (int i = 0; i < entries.length; i++) {
        double[] first = varied.field(mixed.get(i).first());
        double[] second = varied.field(mixed.get(i).second());
        if (mixed.get(i).second() == 0) {
          pushed = found.way().hessianTimes(first);
        }
        double[] bend = Vectors.plus(varied.secondVariation(i), 1, at.christoffel(first, second));
        entries[i] = 2 * (dot(pushed, frame.vector(second)) + dot(arrival, frame.vector(bend)));
      }
      return entries;
    }
  }
}
