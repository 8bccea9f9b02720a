package io.geodesica.analysis;

import io.geodesica.Host;
import java.util.List;

/** An {@link Analysis} that starts from a fitted model, and not from a manifold alone. */
public interface ModelAnalysis {
  /** The tables that {@link #run} will give for an input with these columns. */
  List<Layout> layouts(ModelSpec model, List<Column> input);

  /** Runs the analysis. Its tables are in the order of the layouts. */
  Outcome run(PgaModel model, Table input, Host host);
}
