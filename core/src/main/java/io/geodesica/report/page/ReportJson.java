package io.geodesica.report.page;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import io.geodesica.BadInputException;
import io.geodesica.analysis.StoredJson;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The stored form of a report. It is written with angle brackets escaped, whatever was read. */
public final class ReportJson {
  private static final JsonPrimitive KIND = new JsonPrimitive("geodesica-report");
  private static final JsonPrimitive FORMAT = new JsonPrimitive(2);

  /** Each version only adds to the one before it, so the page draws them all as they are. */
  private static final List<JsonPrimitive> KNOWN = List.of(new JsonPrimitive(1), FORMAT);

  /** Points keep so many digits of their range: far below a pixel, and enough for a tooltip. */
  private static final int DIGITS = 5;

  private static final Gson GSON =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .registerTypeAdapter(
              double[].class, (JsonSerializer<double[]>) (values, type, context) -> numbers(values))
          .registerTypeAdapter(
              double[][].class,
              (JsonSerializer<double[][]>) (points, type, context) -> points(points))
          .registerTypeHierarchyAdapter(
              Enum.class,
              (JsonSerializer<Enum<?>>)
                  (value, type, context) ->
                      new JsonPrimitive(value.name().toLowerCase(Locale.ROOT)))
          .create();

  private ReportJson() {}

  public static JsonObject of(Page page) {
    JsonObject json = new JsonObject();
    json.add("kind", KIND);
    json.add("format", FORMAT);
    json.asMap().putAll(tree(page).asMap());
    return json;
  }

  public static JsonObject tree(Record part) {
    return GSON.toJsonTree(part).getAsJsonObject();
  }

  /** A copy in which one part is new. */
  public static JsonObject with(JsonObject json, String name, JsonElement part) {
    JsonObject copy = new JsonObject();
    copy.asMap().putAll(json.asMap());
    copy.add("format", FORMAT);
    copy.add(name, part);
    return copy;
  }

  /** The places of the rows that are shown, in a table of so many. */
  public static int[] indices(JsonObject json, int rowCount) {
    int[] indices =
        json.has("indices") ? GSON.fromJson(json.get("indices"), int[].class) : new int[0];
    if (indices.length != json.getAsJsonArray("rows").size()
        || Arrays.stream(indices).anyMatch(row -> row < 0 || row >= rowCount)) {
      throw new BadInputException(
          "The saved view does not tell which of this table's rows it shows, so it cannot be coloured anew. Run the analysis again.");
    }
    return indices;
  }

  public static String write(JsonObject json) {
    return GSON.toJson(json);
  }

  public static JsonObject read(String text) {
    StoredJson.checkSize(text, "saved view");
    try {
      JsonObject json = GSON.fromJson(text, JsonObject.class);
      if (json == null || !KIND.equals(json.get("kind")) || !json.has("format")) {
        throw new JsonParseException("Not a report");
      }
      if (KNOWN.stream().noneMatch(json.get("format")::equals)) {
        throw new BadInputException(
            "The view was saved by a later release. Update Geodesica, or run the analysis again.");
      }
      if (!Stream.of("notes", "warnings", "rows", "panels")
          .allMatch(key -> json.get(key) instanceof JsonArray)) {
        throw new JsonParseException("A part is missing");
      }
      return json;
    } catch (JsonParseException e) {
      throw new BadInputException("The saved view is damaged. Run the analysis again.", e);
    }
  }

  /** NaN becomes null. */
  private static JsonElement numbers(double[] values) {
    JsonArray array = new JsonArray(values.length);
    for (double value : values) {
      if (!Double.isFinite(value)) {
        array.add(JsonNull.INSTANCE);
      } else if (value == (int) value) {
        array.add((int) value);
      } else {
        array.add(value);
      }
    }
    return array;
  }

  /** A point that does not exist becomes null. */
  private static JsonElement points(double[][] points) {
    List<double[]> present = Arrays.stream(points).filter(Vectors::isFinite).toList();
    double[] units = new double[present.isEmpty() ? 0 : present.get(0).length];
    Arrays.setAll(
        units, i -> Math.pow(10, DIGITS - Math.floor(Math.log10(Span.of(present, i).length()))));
    JsonArray array = new JsonArray(points.length);
    for (double[] point : points) {
      array.add(Vectors.isFinite(point) ? numbers(rounded(point, units)) : JsonNull.INSTANCE);
    }
    return array;
  }

  private static double[] rounded(double[] point, double[] units) {
    double[] rounded = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      double value = Math.rint(point[i] * units[i]) / units[i];
      rounded[i] = Double.isFinite(value) ? value : point[i];
    }
    return rounded;
  }
}
