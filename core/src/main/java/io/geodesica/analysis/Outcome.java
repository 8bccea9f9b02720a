package io.geodesica.analysis;

import java.util.List;
import java.util.Optional;

/**
 * The results of an analysis.
 *
 * @param warnings whole sentences for the user
 * @param model the fitted model, if the analysis makes one
 */
public record Outcome(List<ResultTable> tables, List<String> warnings, Optional<PgaModel> model) {
  public Outcome {
    tables = List.copyOf(tables);
    warnings = List.copyOf(warnings);
  }
}
