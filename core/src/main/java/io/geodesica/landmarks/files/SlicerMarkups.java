package io.geodesica.landmarks.files;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.geodesica.BadInputException;
import io.geodesica.analysis.StoredJson;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** One specimen in 3D Slicer's {@code .mrk.json}: its point lists, and then its curves. */
final class SlicerMarkups {
  private static final Pattern LINE = Pattern.compile("line \\d+");

  private final String file;
  private final Contents contents;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final List<String> names = new ArrayList<>();

  private SlicerMarkups(String file, Contents contents) {
    this.file = file;
    this.contents = contents;
  }

  static void read(String file, String text, Contents contents) {
    StoredJson.checkSize(text, "file of markups");
    SlicerMarkups reader = new SlicerMarkups(file, contents);
    contents.add(reader.specimen(reader.objects(reader.parse(text), "markups")));
  }

  private JsonElement parse(String text) {
    try {
      return JsonParser.parseString(text);
    } catch (JsonParseException e) {
      Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
      throw fault("the JSON is damaged" + (line.find() ? " at " + line.group() : ""));
    }
  }

  private Specimen specimen(List<JsonObject> markups) {
    List<JsonObject> curved = new ArrayList<>();
    for (JsonObject markup : markups) {
      switch (text(markup, "type", "Fiducial")) {
        case "Fiducial" -> readPoints(markup);
        case "Curve", "ClosedCurve" -> curved.add(markup);
        default ->
            contents.remark(file, "a markup was passed over, as it is no point list or curve.");
      }
    }
    List<Integer> curves = curved.stream().map(this::readPoints).toList();
    return new Specimen(
        file,
        "",
        Map.of(),
        3,
        coordinates.build().toArray(),
        curves,
        names,
        OptionalDouble.empty());
  }

  /** Gives their number. */
  private int readPoints(JsonObject markup) {
    List<JsonObject> points =
        markup.has("controlPoints") ? objects(markup, "controlPoints") : List.of();
    points.forEach(point -> names.add(text(point, "label", "")));
    double[] saved = points.stream().flatMapToDouble(this::position).toArray();
    PatientAxes system = PatientAxes.named(text(markup, "coordinateSystem", "LPS"), file);
    double[] ras = system.inRas(contents.unmarked(file, saved, 3));
    DoubleStream.of(Vectors.times(millimetres(markup), ras)).forEach(coordinates);
    return points.size();
  }

  private DoubleStream position(JsonObject point) {
    if (!text(point, "positionStatus", "defined").equals("defined")) {
      return DoubleStream.of(Double.NaN, Double.NaN, Double.NaN);
    }
    if (point.get("position") instanceof JsonArray position
        && position.size() == 3
        && position.asList().stream().allMatch(SlicerMarkups::isCoordinate)) {
      return position.asList().stream().mapToDouble(JsonElement::getAsDouble);
    }
    throw fault(
        "the point %s has no position of three numbers"
            .formatted(Line.quoted(text(point, "label", ""))));
  }

  private static boolean isCoordinate(JsonElement element) {
    return element instanceof JsonPrimitive value
        && value.isNumber()
        && Math.abs(value.getAsDouble()) <= 1e100;
  }

  /** The unit is a word, or a code whose first entry is that word. */
  private double millimetres(JsonObject markup) {
    String unit =
        markup.get("coordinateUnits") instanceof JsonArray code
                && !code.isEmpty()
                && code.get(0) instanceof JsonPrimitive first
            ? first.getAsString()
            : text(markup, "coordinateUnits", "mm");
    return switch (unit) {
      case "mm" -> 1;
      case "um" -> 1e-3;
      case "cm" -> 10;
      case "m" -> 1e3;
      default -> throw fault("the unit " + Line.quoted(unit) + " is none of um, mm, cm and m");
    };
  }

  private List<JsonObject> objects(JsonElement parent, String key) {
    if (parent instanceof JsonObject object
        && object.get(key) instanceof JsonArray list
        && list.asList().stream().allMatch(JsonElement::isJsonObject)) {
      return list.asList().stream().map(JsonElement::getAsJsonObject).toList();
    }
    throw fault("there is no list of '" + key + "'");
  }

  private static String text(JsonObject object, String key, String absent) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : absent;
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file + ": " + cause + ". Save the markups again in Slicer.");
  }
}
