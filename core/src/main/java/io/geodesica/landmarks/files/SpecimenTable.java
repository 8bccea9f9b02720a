package io.geodesica.landmarks.files;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.output.RowWriter;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.columns.LandmarkNames;
import java.util.List;
import java.util.Optional;

/** Specimens with the same landmarks, one in each row, and the wireframe that joins those. */
public final class SpecimenTable {
  public static final Layout LINKS =
      LayoutBuilder.table("links")
          .add("From", Column.Type.INTEGER)
          .add("To", Column.Type.INTEGER)
          .build();

  private final ResultTable landmarks;
  private final String space;
  private final List<String> ids;
  private final List<Link> links;
  private final List<String> warnings;

  /** There is at least one row, and NaN stands for a missing coordinate. */
  SpecimenTable(
      List<Column> labelColumns,
      RowWriter labels,
      List<String> ids,
      double[][] rows,
      int axes,
      List<Link> links,
      List<String> warnings) {
    this.ids = ids;
    space = space(rows[0].length / axes, axes);
    this.links = links;
    this.warnings = warnings;
    LayoutBuilder layout = LayoutBuilder.table("landmarks");
    labelColumns.forEach(column -> layout.add(column.name(), column.type()));
    layout.numbers(LandmarkNames.numbered(rows[0].length / axes, axes));
    landmarks =
        new ResultTable(
            layout.build(),
            rows.length,
            (sink, row) -> {
              labels.write(sink, row);
              for (double value : rows[row]) {
                if (Double.isNaN(value)) {
                  sink.missing();
                } else {
                  Cells.numbers(sink, value);
                }
              }
            });
  }

  /** The built-in for such shapes, as in planar-shapes(16). */
  public static String space(int landmarks, int axes) {
    return (axes == 2 ? BuiltIn.PLANAR_SHAPES : BuiltIn.SHAPES_3D).expression(landmarks);
  }

  /** Whether a label of this name could be taken for a coordinate. */
  static boolean isCoordinate(String name) {
    return name.matches("(?i)[xyz]\\d+");
  }

  /** The labels, and then x1, y1 and so on. */
  public ResultTable landmarks() {
    return landmarks;
  }

  /** A sentence for the user, who needs the number of landmarks to name their space. */
  public String description() {
    return "%s, for %s.".formatted(Words.count(ids.size(), "specimen"), space);
  }

  public ResultTable links() {
    return new ResultTable(
        LINKS,
        links.size(),
        (sink, row) -> {
          sink.integer(links.get(row).from());
          sink.integer(links.get(row).to());
        });
  }

  /** The links as a text such as {@code 1-2, 2-3}. */
  public String wireframe() {
    return String.join(", ", links.stream().map(link -> link.from() + "-" + link.to()).toList());
  }

  public List<String> warnings() {
    return warnings;
  }

  /** How a message names a row. IDs may repeat, so it has the row's place too. */
  public String rowName(int row) {
    return "specimen %s (%s)".formatted(row + 1, Line.quoted(ids.get(row)));
  }

  public Outcome outcome() {
    return new Outcome(List.of(landmarks, links()), warnings, Optional.empty());
  }
}
