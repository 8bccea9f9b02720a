package io.geodesica.analysis;

import java.util.List;
import java.util.Optional;

/**
 * The results of an analysis.
 *
 * @param warnings whole sentences for the user
 * @param model the fitted model, if the analysis makes one
 * @param findings what its report is drawn from, if it has one
 */
public record Outcome(
    List<ResultTable> tables,
    List<String> warnings,
    Optional<PgaModel> model,
    Optional<Findings> findings) {
  public Outcome {
    tables = List.copyOf(tables);
    warnings = List.copyOf(warnings);
  }

  public Outcome(List<ResultTable> tables, List<String> warnings, Optional<PgaModel> model) {
    this(tables, warnings, model, Optional.empty());
  }

  Outcome with(Findings found) {
    return new Outcome(tables, warnings, model, Optional.of(found));
  }
}
