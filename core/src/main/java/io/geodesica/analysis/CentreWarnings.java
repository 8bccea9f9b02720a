package io.geodesica.analysis;

import io.geodesica.statistics.Centre;
import java.util.ArrayList;
import java.util.List;

/** What to tell the user about a mean or median that is in doubt. */
final class CentreWarnings {
  private CentreWarnings() {}

  /** The subject is such as "mean" or "median of group 'a'". */
  static List<String> of(Centre centre, String subject) {
    List<String> warnings = new ArrayList<>();
    if (!centre.converged()) {
      warnings.add(notConverged(subject));
    }
    if (!centre.unique()) {
      warnings.add(notUnique(subject));
    }
    return warnings;
  }

  static String notConverged(String subject) {
    return "The search for the "
        + subject
        + " stopped before it converged, so that is only the best one found. Look for outliers,"
        + " and for rows near an edge or singular point of the manifold.";
  }

  static String notUnique(String subject) {
    return "The "
        + subject
        + " is not unique: another point fits the data as well as the one given. Consider splitting"
        + " the data into groups.";
  }
}
