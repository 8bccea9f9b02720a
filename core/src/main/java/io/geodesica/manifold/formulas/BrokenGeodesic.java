package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Two or more geodesics end to end, each of which takes a fixed time t. Its energy {@code E = sum
 * length^2 / 2t} is a function of the corners, whose critical points are the unbroken geodesics
 * (Milnor, <i>Morse Theory</i>, section 16). The Hessian is block tridiagonal.
 *
 * <p>Moves of the corners are one vector, corner after corner.
 *
 * @param times they add up to 1
 */
@SuppressWarnings("ArrayRecordComponent")
record BrokenGeodesic(FormulaManifold manifold, List<Leg> legs, double[] times) implements Hint {
  /** A leg that focuses more than this may soon have a shorter rival, and is halved. */
  static final double MOST_FOCUS = 2.2;

  /** These legs at constant speed. */
  static BrokenGeodesic of(FormulaManifold manifold, List<Leg> legs) {
    double[] lengths = legs.stream().mapToDouble(Leg::length).toArray();
    return new BrokenGeodesic(
        manifold, legs, Vectors.times(1 / Arrays.stream(lengths).sum(), lengths));
  }

  double length() {
    return legs.stream().mapToDouble(Leg::length).sum();
  }

  double energy() {
    double energy = 0;
    for (int k = 0; k < times.length; k++) {
      energy += Vectors.dot(legs.get(k).departure(), legs.get(k).departure()) / (2 * times[k]);
    }
    return energy;
  }

  /** At each corner, the velocity before it less the velocity after it. */
  double[] gradient() {
    int size = manifold.dimension();
    double[] gradient = new double[size * (times.length - 1)];
    for (int i = 0; i < gradient.length; i++) {
      int k = i / size;
      gradient[i] =
          legs.get(k).arrival()[i % size] / times[k]
              - legs.get(k + 1).departure()[i % size] / times[k + 1];
    }
    return gradient;
  }

  double[][] hessian() {
    int size = manifold.dimension();
    double[][] hessian = new double[size * (times.length - 1)][size * (times.length - 1)];
    for (int k = 0, at = 0; k < times.length - 1; k++, at += size) {
      double[][] before = legs.get(k).atEnd();
      Leg after = legs.get(k + 1);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          hessian[at + i][at + j] =
              (before[i][j] + before[j][i]) / (2 * times[k])
                  + (after.atStart()[i][j] + after.atStart()[j][i]) / (2 * times[k + 1]);
          if (at + size < hessian.length) {
            hessian[at + i][at + size + j] = -after.across()[j][i] / times[k + 1];
            hessian[at + size + j][at + i] = hessian[at + i][at + size + j];
          }
        }
      }
    }
    return hessian;
  }

  /** One point's part of the moves, counted from the origin. The two ends stay. */
  double[] move(double[] moves, int point) {
    int size = manifold.dimension();
    return point == 0 || point == times.length
        ? new double[size]
        : Arrays.copyOfRange(moves, (point - 1) * size, point * size);
  }

  /** The greatest move of a corner, as a share of the shorter leg beside it. */
  double share(double[] moves) {
    double share = 0;
    for (int k = 1; k < times.length; k++) {
      double room = Math.min(times[k - 1], times[k]);
      share = Math.max(share, Vectors.norm(move(moves, k)) / room);
    }
    return share / length();
  }

  BrokenGeodesic moved(double[] moves, Effort effort) {
    List<Leg> moved = new ArrayList<>();
    Frame from = legs.get(0).from();
    for (int k = 0; k < times.length; k++) {
      Leg leg = legs.get(k);
      double[] endMove = move(moves, k + 1);
      Frame to = k + 1 < times.length ? manifold.towards(leg.to(), endMove) : leg.to();
      moved.add(leg.moved(manifold, from, move(moves, k), to, endMove, effort));
      from = to;
    }
    return new BrokenGeodesic(manifold, moved, times);
  }

  /** With the last leg shot to a goal near its end. */
  BrokenGeodesic endingAt(Frame goal, Effort effort) {
    List<Leg> moved = new ArrayList<>(legs);
    Leg last = moved.remove(times.length - 1);
    double[] move = last.to().vector(manifold.domain.change(last.to().point(), goal.point()));
    moved.add(last.moved(manifold, last.from(), new double[move.length], goal, move, effort));
    return new BrokenGeodesic(manifold, moved, times);
  }

  /** With a corner in the middle of each leg that focuses too much. */
  BrokenGeodesic subdivided(Effort effort) {
    List<Leg> parts = new ArrayList<>();
    double[] partTimes = new double[2 * times.length];
    for (int k = 0; k < times.length; k++) {
      Leg leg = legs.get(k);
      List<Leg> halves = leg.focus() > MOST_FOCUS ? halves(leg, effort) : List.of(leg);
      Arrays.fill(partTimes, parts.size(), parts.size() + halves.size(), times[k] / halves.size());
      parts.addAll(halves);
    }
    return new BrokenGeodesic(manifold, parts, Arrays.copyOf(partTimes, parts.size()));
  }

  private List<Leg> halves(Leg leg, Effort effort) {
    double[] departure = Vectors.times(0.5, leg.departure());
    Frame middle = manifold.towards(leg.from(), departure);
    Leg first = Leg.shoot(manifold, leg.from(), middle, departure, departure, effort);
    double[] arrival = Vectors.times(0.5, leg.arrival());
    return List.of(first, Leg.shoot(manifold, middle, leg.to(), first.arrival(), arrival, effort));
  }
}
