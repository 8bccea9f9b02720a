package io.geodesica.statistics;

import io.geodesica.numerics.Stop;

/** How far the result of a search can be trusted. */
public record Verdict(Stop stop, Rival rival) {
  /** Another answer that was found, from the least to the most serious. */
  public enum Rival {
    NONE,

    /** A clearly different one, whose objective is within 1%. */
    CLOSE,

    /** A geodesic that winds and fits better, but by no more than chance would allow. */
    WINDING,

    /** One that is as good. */
    EQUAL
  }

  static final Verdict CERTAIN = new Verdict(Stop.CONVERGED, Rival.NONE);

  /** The share of the objective within which a rival is close. */
  static final double CLOSE = 0.01;

  public boolean converged() {
    return stop == Stop.CONVERGED;
  }

  /** Whether the search converged, and met no rival. */
  public boolean isCertain() {
    return equals(CERTAIN);
  }

  static boolean isClose(double value, double best) {
    return value <= best + CLOSE * Math.abs(best);
  }

  Verdict with(Stop other) {
    return new Verdict(other, rival);
  }

  /** The verdict on a result that rests on both searches. */
  Verdict and(Verdict other) {
    return new Verdict(
        converged() ? other.stop : stop, rival.compareTo(other.rival) < 0 ? other.rival : rival);
  }
}
