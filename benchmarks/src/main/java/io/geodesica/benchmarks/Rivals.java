package io.geodesica.benchmarks;

import static io.geodesica.benchmarks.Sheet.duration;
import static io.geodesica.benchmarks.Sheet.rounded;
import static io.geodesica.benchmarks.Sheet.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Whole commands beside NumPy, beside an earlier build, and beside themselves on more rows. */
final class Rivals {
  /** The last commit without the global search for shortest geodesics. */
  private static final String BASELINE = "2d13312";

  private final Sheet sheet;

  Rivals(Sheet sheet) {
    this.sheet = sheet;
  }

  void run() {
    besideNumpy(NumpyJob.EEG22, "0.8 ×", "");
    besideNumpy(NumpyJob.EEG64, "0.8 ×", "5 ×");
    besideNumpy(NumpyJob.FMRI116, "0.8 ×", "");
    besideNumpy(NumpyJob.FMRI400, "1 ×", "");
    besideNumpy(NumpyJob.DTI, "0.8 ×", "3 ×");
    besideNumpy(NumpyJob.EMBEDDINGS, "0.8 ×, 569 MB", "2 ×");
    besideNumpy(NumpyJob.VECTORS4096, "runs", "");
    inFourGigabytes(NumpyJob.FMRI400);
    tenTimesTheRows(NumpyJob.DTI);
    tenTimesTheRows(NumpyJob.EMBEDDINGS);
    besideBaseline();
  }

  /** Exact PGA is left out if it has no target. Both kinds share the runs of NumPy. */
  private void besideNumpy(NumpyJob data, String linearizedTarget, String exactTarget) {
    String linearized = "NumPy: " + data.title() + ", linearized";
    String exact = "NumPy: " + data.title() + ", exact";
    boolean withLinearized = sheet.wants(linearized);
    boolean withExact = !exactTarget.isEmpty() && sheet.wants(exact);
    if (!withLinearized && !withExact) {
      return;
    }
    List<Supplier<Usage>> rivals = new ArrayList<>(List.of(data::runNumpy));
    if (withLinearized) {
      rivals.add(data.linearized()::run);
    }
    if (withExact) {
      rivals.add(data.exact()::run);
    }
    List<Usage> runs = Usage.medians(sheet.repeats(), rivals);
    if (withLinearized) {
      data.requireAgreement(data.linearized(), runs.get(0));
      print(linearized, runs.get(1), runs.get(0), linearizedTarget);
    }
    if (withExact) {
      print(exact, runs.get(runs.size() - 1), runs.get(0), exactTarget);
    }
  }

  private void inFourGigabytes(NumpyJob data) {
    String name = "heap of 4 GB: exact PGA of " + data.title();
    if (sheet.wants(name)) {
      Usage run = data.exact().inHeap("4g").run();
      sheet.print(name, duration(run.seconds()), "runs", spelled(run));
    }
  }

  private void tenTimesTheRows(NumpyJob data) {
    String name = "growth: ten times the rows of " + data.title();
    if (sheet.wants(name)) {
      List<Usage> runs =
          Usage.medians(sheet.repeats(), List.of(data.linearized(10)::run, data.linearized()::run));
      Usage many = runs.get(0);
      Usage few = runs.get(1);
      sheet.print(
          name,
          "time %s, memory %s"
              .formatted(
                  times(many.seconds() / few.seconds()), times(many.megabytes() / few.megabytes())),
          "at most 11 ×",
          spelled(many) + " against " + spelled(few));
    }
  }

  private void besideBaseline() {
    String name = "baseline: the paper's job on 100,000 rows against " + BASELINE;
    if (sheet.wants(name)) {
      Job job = Job.on(Cloud.HYPERBOLOID, 100_000, "512m", "--components 1");
      String launcher = Usage.of(List.of("benchmarks/build-commit", BASELINE)).output().strip();
      List<Usage> runs = Usage.medians(sheet.repeats(), List.of(job::run, job.by(launcher)::run));
      print(name, runs.get(0), runs.get(1), "0.6 ×");
    }
  }

  private void print(String name, Usage ours, Usage theirs, String target) {
    sheet.print(
        name,
        times(ours.seconds() / theirs.seconds()),
        target,
        spelled(ours) + " against " + spelled(theirs));
  }

  private static String spelled(Usage run) {
    return "%s (processor %s, %s MB)"
        .formatted(
            duration(run.seconds()), duration(run.processorSeconds()), rounded(run.megabytes()));
  }
}
