package io.geodesica.benchmarks;

import static io.geodesica.benchmarks.Sheet.duration;
import static io.geodesica.benchmarks.Sheet.rounded;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Prints each figure beside its target, as a Markdown table. Run it from the project's root. */
public final class Main {
  private static final String ONE = "--components 1";

  private final Sheet sheet;

  /** Measured when a row first needs it. */
  private double yardstick = Double.NaN;

  private Main(Sheet sheet) {
    this.sheet = sheet;
  }

  /** Runs the benchmarks whose names contain one of the arguments, or all. */
  public static void main(String[] args) {
    Sheet sheet = Sheet.of(args);
    sheet.printHeader();
    new Rivals(sheet).run();
    new Main(sheet).run();
  }

  private void run() {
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
      skip("hands and MEG");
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
    double few = hyperboloid(30_000, ONE).run().seconds();
    return hyperboloid(300_000, ONE).run().seconds() / few;
  }

  private double twoThreads() {
    Job job = hyperboloid(100_000, ONE);
    Usage one = job.run(1);
    List<List<String>> tables = job.tables();
    Usage two = job.run(2);
    if (!tables.equals(job.tables())) {
      throw new IllegalStateException("One thread and two gave different results");
    }
    return one.seconds() / two.seconds();
  }

  private static Job hyperboloid(int rows, String options) {
    return Job.on(Cloud.HYPERBOLOID, rows, rows > 100_000 ? "1g" : "512m", options);
  }

  private void job(String name, String target, Supplier<Job> job) {
    time("exact PGA: " + name, target, () -> job.get().run().seconds());
  }

  private void command(String name, String target, Measured data, String command, String options) {
    if (data.isPresent()) {
      time(name, target, () -> Job.on(data, command, options).run().seconds());
    } else {
      skip(name);
    }
  }

  private void gain(String name, String target, String own, String rival) {
    ratio(name, target, () -> Jmh.seconds(rival) / Jmh.seconds(own));
  }

  private void time(String name, String target, DoubleSupplier measure) {
    if (sheet.wants(name)) {
      if (Double.isNaN(yardstick)) {
        yardstick = Jmh.seconds("yardstick");
        sheet.print("yardstick", duration(yardstick), "", "");
      }
      double seconds = measure.getAsDouble();
      sheet.print(name, duration(seconds), target, rounded(seconds / yardstick) + " yardsticks");
    }
  }

  private void ratio(String name, String target, DoubleSupplier measure) {
    if (sheet.wants(name)) {
      sheet.print(name, Sheet.times(measure.getAsDouble()), target, "");
    }
  }

  private void skip(String name) {
    if (sheet.wants(name)) {
      sheet.print(name, "skipped", "", "set GEODESICA_DATA to their folder");
    }
  }
}
