package io.geodesica.hosttests.inside;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettingsWO;

/** The settings of KNIME's Table Creator, which keeps a workflow's data inside it. */
final class TableCreator {
  static final String FACTORY = "node.io.tablecreator.TableCreator2NodeFactory";

  private TableCreator() {}

  /** A column holds integers, else doubles, else strings. An empty cell is missing. */
  static void fill(NodeSettingsWO settings, String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    String[] names = lines.get(0);
    List<String[]> rows = lines.subList(1, lines.size());
    int cells = rows.size() * names.length;
    settings.addIntArray(
        "rowIndices", IntStream.range(0, cells).map(i -> i / names.length).toArray());
    settings.addIntArray(
        "columnIndices", IntStream.range(0, cells).map(i -> i % names.length).toArray());
    settings.addStringArray("values", rows.stream().flatMap(Stream::of).toArray(String[]::new));
    // Unlike KNIME's default, so that a node that loses the row IDs is noticed.
    settings.addString("rowIdPrefix", "P");
    settings.addString("rowIdSuffix", "");
    settings.addInt("rowIdStartValue", 1);
    settings.addBoolean("highlightOutputTable", false);
    NodeSettingsWO columns = settings.addNodeSettings("columnProperties");
    for (int i = 0; i < names.length; i++) {
      NodeSettingsWO column = columns.addNodeSettings(Integer.toString(i));
      column.addString("ColumnName", names[i]);
      column.addDataType("ColumnClass", type(rows, i));
      column.addString("MissValuePattern", "");
      column.addBoolean("UserSetValues", true);
      column.addBoolean("ReadPossValsFromFile", false);
    }
  }

  private static DataType type(List<String[]> rows, int column) {
    if (rows.stream().allMatch(row -> row[column].matches("(-?[0-9]+)?"))) {
      return IntCell.TYPE;
    }
    return rows.stream().allMatch(row -> row[column].matches("(-?[0-9][-+0-9.eE]*)?"))
        ? DoubleCell.TYPE
        : StringCell.TYPE;
  }
}
