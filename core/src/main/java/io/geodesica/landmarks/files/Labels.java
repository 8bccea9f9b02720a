package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.output.RowWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The columns that describe the specimens of files: the ID, and their labels. */
final class Labels implements RowWriter {
  /** Leading zeros and long runs of digits are for codes, which numbers would spoil. */
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,8}");

  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d++)?([eE][-+]?\\d{1,2})?");

  private final List<Specimen> specimens;
  private final List<Column> labels;

  Labels(List<Specimen> specimens) {
    this.specimens = specimens;
    List<String> names =
        specimens.stream()
            .flatMap(specimen -> specimen.labels().keySet().stream())
            .distinct()
            .toList();
    if (names.size() > Specimen.MOST_LABELS) {
      throw new BadInputException(
          "The specimens have more than %s labels. Delete those that are not needed."
              .formatted(Specimen.MOST_LABELS));
    }
    labels = names.stream().map(name -> new Column(name, type(name))).toList();
  }

  List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(new Column("ID", Column.Type.TEXT)));
    for (Column label : labels) {
      boolean clashes = label.name().isEmpty() || SpecimenTable.isCoordinate(label.name());
      columns.add(clashes ? new Column("Label (" + label.name() + ")", label.type()) : label);
    }
    return columns;
  }

  @Override
  public void write(CellSink sink, int row) {
    Specimen specimen = specimens.get(row);
    sink.text(specimen.id());
    for (Column label : labels) {
      String cell = specimen.labels().getOrDefault(label.name(), "");
      if (label.isNumeric() ? isGap(cell) : cell.isEmpty()) {
        sink.missing();
      } else if (label.type() == Column.Type.INTEGER) {
        sink.integer(Integer.parseInt(cell));
      } else if (label.type() == Column.Type.NUMBER) {
        sink.number(Double.parseDouble(cell));
      } else {
        sink.text(cell);
      }
    }
  }

  private Column.Type type(String name) {
    List<String> cells =
        specimens.stream()
            .map(specimen -> specimen.labels().getOrDefault(name, ""))
            .filter(cell -> !isGap(cell))
            .toList();
    if (cells.isEmpty() || !cells.stream().allMatch(NUMBER.asMatchPredicate())) {
      return Column.Type.TEXT;
    }
    return cells.stream().allMatch(INTEGER.asMatchPredicate())
        ? Column.Type.INTEGER
        : Column.Type.NUMBER;
  }

  private static boolean isGap(String cell) {
    return cell.isEmpty() || cell.equals("NA");
  }
}
