package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.RowSettings;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how rows become points. */
final class RowOptions {
  private static final Set<BuiltIn> TENSORS =
      EnumSet.of(BuiltIn.SPD, BuiltIn.SPD_LOG_EUCLIDEAN, BuiltIn.SPD_BURES_WASSERSTEIN);

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 21,
      description =
          "The coordinates' columns, in the manifold's order, by name or by place as in 2-4. Default: those named like the coordinates, else all numeric ones.")
  List<String> columns = new ArrayList<>();

  @Mixin UnusableRowsOption unusableRows;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 24,
      description =
          "How far off the manifold a point may lie and be moved onto it, as a fraction of the manifold's size; inf moves all. Default: ${DEFAULT-VALUE}.")
  double tolerance = RowSettings.DEFAULT.tolerance();

  /** Programs write tensors and attitudes in several ways, which only names tell apart. */
  void requireKnownOrder(ManifoldDefinition definition, CsvTable table) {
    boolean triangles =
        definition.factors().stream()
            .anyMatch(
                factor ->
                    TENSORS.contains(factor.kind())
                        && factor.size() > 1
                        && table.columns().size() < factor.size() * factor.size());
    if (triangles && columns.isEmpty() && table.isNameless()) {
      throw new BadInputException(
          "The input has no column names, so the order of the matrices' entries is unknown. State it"
              + " with a name for each column, as in --names xx,yy,zz,xy,yz,xz.");
    }
    if (table.isNameless()
        && definition.factors().stream().anyMatch(part -> part.kind() == BuiltIn.AXES_DEGREES)) {
      throw new BadInputException(
          "The input has no column names, so it could hold lines or planes. Say which with a name"
              + " for each column, as in --names trend,plunge or --names dip,dip_direction.");
    }
  }

  RowSettings settings() {
    return settings(null);
  }

  RowSettings settings(@Nullable String weights) {
    return new RowSettings(
        columns.stream().map(String::strip).toList(), weights, unusableRows.choice, tolerance);
  }
}
