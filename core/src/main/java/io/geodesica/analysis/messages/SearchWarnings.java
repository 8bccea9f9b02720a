package io.geodesica.analysis.messages;

import io.geodesica.statistics.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What to tell the user about a search's result that is in doubt. */
public final class SearchWarnings {
  private SearchWarnings() {}

  /** The subject is such as "the mean", "the median of group 'a'" or "component 2". */
  public static List<String> of(Verdict verdict, String subject) {
    return Stream.of(stop(verdict, subject), rival(verdict, subject))
        .flatMap(Optional::stream)
        .toList();
  }

  public static Optional<String> stop(Verdict verdict, String subject) {
    String reason =
        switch (verdict.stop()) {
          case CONVERGED -> "";
          case KINK ->
              "It met a kink or jump of the objective, as where a row's projection jumps. Look for"
                  + " outliers, and for rows near a singular point of the manifold.";
          case EDGE ->
              "Its next step would cross an edge or singular point of the manifold. Look for rows"
                  + " near one.";
          case LIMIT ->
              "It used up its steps, as the objective is very flat or rough. Look for outliers, and"
                  + " for rows near a singular point of the manifold.";
          case UNSETTLED ->
              "Each check of its end found other shortest geodesics or projections for some rows."
                  + " Consider splitting the data into groups.";
        };
    return Optional.of(
            "The search for %s stopped before it converged, so that is only the best one found. %s"
                .formatted(subject, reason))
        .filter(unused -> !verdict.converged());
  }

  public static Optional<String> rival(Verdict verdict, String subject) {
    String doubt =
        switch (verdict.rival()) {
          case NONE -> "";
          case CLOSE ->
              "is not well determined: a clearly different answer fits within 1% as well. Consider"
                  + " splitting the data into groups.";
          case WINDING ->
              "is not well determined: one that winds round the manifold fits better, but by no more"
                  + " than chance could. Add rows to tell them apart.";
          case EQUAL ->
              "is not unique: another point fits the data as well as the one given. Consider"
                  + " splitting the data into groups.";
        };
    return Optional.of(
            Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + " " + doubt)
        .filter(unused -> !doubt.isEmpty());
  }
}
