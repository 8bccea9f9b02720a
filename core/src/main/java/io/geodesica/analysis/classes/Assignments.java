package io.geodesica.analysis.classes;

import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.statistics.Nearest;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What casts doubt on the centres that a table's rows were given. */
public final class Assignments {
  private Assignments() {}

  /** Notes each row from which some centre could not be reached, and so might be nearer. */
  public static Shortfalls shortfalls(
      Table input,
      Statuses statuses,
      UnusableRows policy,
      IntFunction<Nearest> nearest,
      List<String> names) {
    Shortfalls shortfalls = new Shortfalls(input, statuses, policy);
    for (int row : statuses.usableRows()) {
      nearest
          .apply(row)
          .unreached()
          .ifPresent(
              centre ->
                  shortfalls.note(
                      row,
                      "No geodesic to the centre '%s' was found, so this is the nearest of the others"
                          .formatted(names.get(centre))));
    }
    return shortfalls;
  }

  /** The warning about rows that are equally near to centres of different names. */
  public static Optional<String> ties(
      Table input, Statuses statuses, IntFunction<Nearest> nearest, List<String> names) {
    int[] tied = statuses.usable().filter(row -> isTied(nearest.apply(row), names)).toArray();
    return tied.length == 0
        ? Optional.empty()
        : Optional.of(
            "Two centres are equally near to %s, so either label would do. The first is %s."
                .formatted(Words.count(tied.length, "row"), input.rowName(tied[0])));
  }

  private static boolean isTied(Nearest nearest, List<String> names) {
    String own = names.get(nearest.index());
    return IntStream.range(0, names.size())
        .anyMatch(j -> nearest.isAsNear(j) && !names.get(j).equals(own));
  }
}
