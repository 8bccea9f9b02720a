package io.geodesica.knime.node.covariances;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.CovarianceAnalysis;
import io.geodesica.analysis.CovarianceEstimator;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.knime.adapter.SeriesParameters;
import io.geodesica.knime.adapter.TableSpecs;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointParameters;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.knime.dialog.WhenTicked;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class CovarianceMatricesParameters implements SeriesParameters {
  enum Estimator {
    @Label(
        value = "Ledoit-Wolf",
        description =
            "Shrinks towards a multiple of the identity, so that short series give regular matrices too.")
    LEDOIT_WOLF(CovarianceEstimator.LEDOIT_WOLF),
    @Label(
        value = "OAS",
        description = "Oracle approximating shrinkage: the same, by a rule for Gaussian data.")
    OAS(CovarianceEstimator.OAS),
    @Label(
        value = "Empirical",
        description = "No shrinkage. It is singular unless a series has more frames than channels.")
    EMPIRICAL(CovarianceEstimator.EMPIRICAL);

    private final CovarianceEstimator meaning;

    Estimator(CovarianceEstimator meaning) {
      this.meaning = meaning;
    }
  }

  @Section(title = "Matrix")
  @Inside(Sections.Question.class)
  interface Matrix {}

  @Widget(
      title = "Split the rows into series by a column",
      description =
          "A column of any type. Rows with the same value make one series. Without it, the whole table is one.")
  @ChoicesProvider(AllColumns.class)
  @Layout(Sections.Columns.class)
  Optional<String> series = Optional.empty();

  @Widget(
      title = "Channels",
      description =
          "The measured columns, which give the matrix its rows and columns in the table's order.")
  @ChoicesProvider(NumericColumns.class)
  @TwinlistWidget
  @Layout(Sections.Columns.class)
  String[] channels = {};

  @Widget(
      title = "Estimator",
      description = "How each matrix is estimated from its centred frames.")
  @ValueSwitchWidget
  @Layout(Matrix.class)
  Estimator estimator = Estimator.LEDOIT_WOLF;

  @Widget(
      title = "Correlations in place of covariances",
      description =
          "First gives each channel of each series the variance 1. The manifold is then that of correlation matrices.")
  @Layout(Matrix.class)
  boolean correlation;

  @Widget(
      title = "Keep every column that is constant within each series",
      description =
          "Passes on labels such as a class or a subject. Later nodes then see the output's columns only once this one has run.")
  @ValueReference(KeepReference.class)
  @Layout(Sections.Output.class)
  boolean keepConstant = true;

  @Widget(
      title = "Columns to keep",
      description =
          "Columns to pass on beside that of the series. Each must be constant within each series.")
  @ChoicesProvider(AllColumns.class)
  @TwinlistWidget
  @Effect(predicate = KeepsConstant.class, type = EffectType.HIDE)
  @Layout(Sections.Output.class)
  String[] kept = {};

  @Widget(
      title = PointParameters.UNUSABLE_ROWS,
      description =
          "A row cannot be used if a channel or its series is missing. With <b>Leave out</b> its series is estimated from the other rows, and one warning counts such rows; a series with too few stays in the output, with the reason under Status. With <b>Fail</b> the node stops and names the first.")
  @ValueSwitchWidget
  @Layout(Sections.Unusable.class)
  UnusableRows unusableRows = RowSettings.DEFAULT.unusableRows();

  CovarianceMatricesParameters() {}

  /** Takes the columns of decimals for channels, and the first of the others for the series. */
  CovarianceMatricesParameters(NodeParametersInput input) {
    List<Column> columns = frames(input).map(TableSpecs::column).toList();
    channels =
        columns.stream()
            .filter(c -> c.type() == Column.Type.NUMBER)
            .map(Column::name)
            .toArray(String[]::new);
    series =
        columns.stream().filter(c -> c.type() != Column.Type.NUMBER).map(Column::name).findFirst();
  }

  @Override
  public CovarianceAnalysis analysis(List<Column> input) {
    List<String> names = input.stream().map(Column::name).toList();
    return new CovarianceAnalysis(
        OptionalColumn.checked(series, "series").orElse(null),
        Stream.of(channels).sorted(Comparator.comparingInt(names::indexOf)).toList(),
        estimator.meaning,
        correlation,
        keepConstant ? Optional.empty() : Optional.of(List.of(kept)),
        unusableRows);
  }

  private static Stream<DataColumnSpec> frames(NodeParametersInput input) {
    return input.getInTableSpec(FRAMES_PORT).stream().flatMap(DataTableSpec::stream);
  }

  interface KeepReference extends ParameterReference<Boolean> {}

  static final class KeepsConstant extends WhenTicked {
    KeepsConstant() {
      super(KeepReference.class);
    }
  }

  static final class AllColumns implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return frames(input).toList();
    }
  }

  static final class NumericColumns implements ColumnChoicesProvider {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return frames(input).filter(column -> TableSpecs.column(column).isNumeric()).toList();
    }
  }
}
