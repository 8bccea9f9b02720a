package io.geodesica.knime.dialog;

import io.geodesica.knime.adapter.AnalysisParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;

/** The settings of a node with an output whose rows are not those of its input. */
public abstract class NewRowsParameters implements AnalysisParameters {
  @Widget(
      title = "Give new rows IDs of their own",
      description =
          "Names the rows of a new table after it, such as <tt>components_1</tt>. Without this they are <tt>Row0</tt>, <tt>Row1</tt> and so on, and selecting one in a view also selects the input row that happens to have that ID.")
  @Migration(AsSaved.class)
  @Layout(Sections.RowIds.class)
  boolean distinctRowIds = true;

  @Override
  public final boolean hasDistinctRowIds() {
    return distinctRowIds;
  }

  /** A workflow that was saved without this setting may rely on its IDs. */
  static final class AsSaved implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
      return false;
    }
  }
}
