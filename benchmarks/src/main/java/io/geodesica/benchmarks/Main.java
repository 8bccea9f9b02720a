package io.geodesica.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Prints each figure beside its target, as a Markdown table. Run it from the project's root. */
public final class Main {
  private static final String ONE = "--components 1";

  private final List<String> wanted;
  private final double yardstick = Jmh.seconds("yardstick");

  private Main(List<String> wanted) {
    this.wanted = wanted;
  }

  /** Runs the benchmarks whose names contain one of the arguments, or all. */
  public static void main(String[] args) {
    new Main(List.of(args)).run();
  }

  private void run() {
    System.out.println("| benchmark | measured | yardsticks | target |\n| --- | --- | --- | --- |");
    print("yardstick", duration(yardstick), "1", "");
    time("cold Log on the torus by its embedding", "60 µs", () -> Jmh.seconds("coldLog"));
    gain(
        "Jacobi fields, against DerivativeStructure",
        "20 ×",
        "jacobiFields",
        "jacobiFieldsByHipparchus");
    gain("stepper, against Hipparchus' own", "", "stepper", "stepperOfHipparchus");
    job("hyperboloid, 100,000 rows, residual", "20 s", () -> hyperboloid(100_000, ONE));
    job(
        "hyperboloid, 100,000 rows, variance",
        "20 s",
        () -> hyperboloid(100_000, ONE + " --objective variance"));
    job("a column of Table 1", "3 s", Job::table1);
    job(
        "M4, 10,000 rows, 3 components",
        "20 s",
        () -> Job.on(Cloud.M4, 10_000, "512m", "--components 3"));
    job(
        "chain of 10 links, 200 rows, 2 components",
        "30 s",
        () -> Job.on(Cloud.CHAIN, 200, "512m", "--components 2"));
    job("peaks, 2,000 rows, 2 components", "60 s", () -> Job.peaks(2000));
    job(
        "`sphere(2)`, 1,000,000 rows",
        "10 s",
        () -> Job.on(Cloud.SPHERE, 1_000_000, "1g", "--components 2"));
    time(
        "linearized, in process: `sphere(2)`, 1,000,000 rows",
        "0.25 s",
        () -> Jmh.seconds("linearizedSphere"));
    if (Measured.HANDS.isPresent() && Measured.MEG.isPresent()) {
      job("hands, `planar-shapes(56)`, 3 components", "5 s", () -> Job.on(Measured.HANDS));
      job("MEG, `spd(32)`, 3 components", "60 s", () -> Job.on(Measured.MEG));
      time("linearized, in process: MEG", "0.25 s", () -> Jmh.seconds("linearizedMeg"));
    } else {
      print("hands and MEG", "skipped: set GEODESICA_DATA to their folder", "", "");
    }
    command(
        "ANOVA: fly wings, 9,999 permutations",
        "3 s",
        Measured.WINGS,
        "anova",
        "--term log(centroid_size) --term species --term cactus --term sex --term species:cactus --permutations 9999");
    command(
        "bootstrap: earthquakes, 1,000 means",
        "5 s",
        Measured.EARTHQUAKES,
        "mean",
        "--confidence 0.95");
    ratio(
        "scaling: hyperboloid, 300,000 rows against 30,000", "at most 11 ×", this::tenTimesTheRows);
    gain(
        "two threads against one, warm: hyperboloid, 20,000 rows",
        "1.7 ×",
        "exactOnTwoThreads",
        "exactOnOneThread");
    ratio("two threads against one, whole command: 100,000 rows", "1.7 ×", this::twoThreads);
  }

  private double tenTimesTheRows() {
    double few = hyperboloid(30_000, ONE).run(2).seconds();
    return hyperboloid(300_000, ONE).run(2).seconds() / few;
  }

  private double twoThreads() {
    Job job = hyperboloid(100_000, ONE);
    Job.Run one = job.run(1);
    Job.Run two = job.run(2);
    if (!one.tables().equals(two.tables())) {
      throw new IllegalStateException("One thread and two gave different results");
    }
    return one.seconds() / two.seconds();
  }

  private static Job hyperboloid(int rows, String options) {
    return Job.on(Cloud.HYPERBOLOID, rows, rows > 100_000 ? "1g" : "512m", options);
  }

  private void job(String name, String target, Supplier<Job> job) {
    time("exact PGA: " + name, target, () -> job.get().run(2).seconds());
  }

  private void command(String name, String target, Measured data, String command, String options) {
    if (data.isPresent()) {
      time(name, target, () -> Job.on(data, command, options).run(2).seconds());
    } else {
      print(name, "skipped: set GEODESICA_DATA to their folder", "", "");
    }
  }

  private void gain(String name, String target, String own, String rival) {
    ratio(name, target, () -> Jmh.seconds(rival) / Jmh.seconds(own));
  }

  private void time(String name, String target, DoubleSupplier measure) {
    if (isWanted(name)) {
      double seconds = measure.getAsDouble();
      print(name, duration(seconds), rounded(seconds / yardstick), target);
    }
  }

  private void ratio(String name, String target, DoubleSupplier measure) {
    if (isWanted(name)) {
      print(name, rounded(measure.getAsDouble()) + " ×", "", target);
    }
  }

  private boolean isWanted(String name) {
    return wanted.isEmpty() || wanted.stream().anyMatch(name::contains);
  }

  private static void print(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String duration(double seconds) {
    return seconds < 1e-3 ? rounded(seconds * 1e6) + " µs" : rounded(seconds) + " s";
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }
}
