package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ModelAnalysis;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;

/** An analysis that starts from the model at the node's first port. */
public record OnModel(ModelAnalysis analysis, Inputs inputs) implements Analysis {
  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    return analysis.layouts(inputs.modelSpec(Inputs.MANIFOLD_PORT).orElseThrow(), input);
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    return analysis.run(inputs.model(Inputs.MANIFOLD_PORT).orElseThrow(), input, host);
  }
}
