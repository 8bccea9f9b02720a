package io.geodesica.landmarks.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One specimen in 3D Slicer's {@code .fcsv}: settings behind #, then a line for each point. */
final class SlicerFiducials {
  private static final List<String> USUAL_COLUMNS =
      List.of("id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatednodeid".split(","));

  /** The status of a point that was placed. The others are for unplaced and skipped ones. */
  private static final String DEFINED = "2";

  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final List<String> names = new ArrayList<>();
  private List<String> columns = USUAL_COLUMNS;
  private PatientAxes system = PatientAxes.RAS;

  private SlicerFiducials() {}

  static void read(String file, Lines lines, Contents contents) {
    SlicerFiducials reader = new SlicerFiducials();
    while (lines.hasNext() && reader.names.size() <= Specimen.MOST_POINTS) {
      Line line = lines.next();
      if (line.startsWithAnyOf("#")) {
        reader.readSetting(line);
      } else {
        reader.readPoint(line);
      }
    }
    double[] saved = contents.unmarked(file, reader.coordinates.build().toArray(), 3);
    contents.add(
        new Specimen(
            file,
            "",
            Map.of(),
            3,
            reader.system.inRas(saved),
            List.of(),
            reader.names,
            OptionalDouble.empty()));
  }

  private void readSetting(Line line) {
    String[] sides = line.text().substring(1).toLowerCase(Locale.ROOT).split("=", 2);
    // A spreadsheet pads the line with commas.
    List<String> values =
        Stream.of(sides[sides.length - 1].split(",", -1)).map(String::strip).toList();
    if (sides[0].strip().equals("coordinatesystem")) {
      system = PatientAxes.named(values.get(0), line.place());
    } else if (sides[0].strip().equals("columns")) {
      columns = values.stream().filter(name -> !name.isEmpty()).toList();
    }
  }

  private void readPoint(Line line) {
    List<String> cells = cells(line.text());
    // Slicer 5 writes a status and a flag after the columns that it names.
    String status = cells.size() == columns.size() + 2 ? cells.get(columns.size()) : DEFINED;
    boolean placed = !status.matches("[013]");
    for (String axis : List.of("x", "y", "z")) {
      int place = columns.indexOf(axis);
      if (place < 0 || place >= cells.size()) {
        throw line.fault(
            "there is no cell for %s. Check the line '# columns', and that commas part the cells."
                .formatted(axis));
      }
      String cell = cells.get(place);
      coordinates.add(placed && !cell.isEmpty() ? line.number(cell) : Double.NaN);
    }
    int label = columns.indexOf("label");
    names.add(label >= 0 && label < cells.size() ? cells.get(label) : "");
  }

  /** A label or a description with a comma is in quotes. */
  private static List<String> cells(String text) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    for (int i = 0, start = 0; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == ',' && !quoted)) {
        cells.add(text.substring(start, i).replace("\"", "").strip());
        start = i + 1;
      } else {
        quoted ^= text.charAt(i) == '"';
      }
    }
    return cells;
  }
}
