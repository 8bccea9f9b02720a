package io.geodesica.analysis.pga;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonWriter;
import io.geodesica.BadInputException;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.StoredJson;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.pga.ModelData.Component;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The stored form of a model. A file may come from anyone, so reading checks all of it. */
public final class ModelJson {
  private static final String KIND = "geodesica-pga-model";
  private static final int FORMAT = 1;

  /** How far a stored base point and directions may be from exact. */
  private static final double SLACK = 1e-6;

  private ModelJson() {}

  public static String write(ModelData model) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      write(model, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(ModelData model, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("kind").value(KIND);
    json.name("format").value(FORMAT);
    json.name("method").value(word(model.method()));
    json.name("manifold").value(model.spec().definition().text());
    json.name("columns").beginArray();
    for (String column : model.spec().columns()) {
      json.value(column);
    }
    json.endArray();
    json.name("scores").value(model.spec().scores());
    if (!model.spec().prefix().equals(ModelSpec.COMPONENTS)) {
      json.name("prefix").value(model.spec().prefix());
    }
    write(model.reference(), json.name("reference"));
    json.name("size").value(model.size());
    write(model.basePoint(), json.name("basePoint"));
    json.name("components").beginArray();
    for (Component component : model.components()) {
      json.beginObject().name("spread").value(component.spread());
      write(component.direction(), json.name("direction"));
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void write(double[] numbers, JsonWriter json) throws IOException {
    json.beginArray();
    for (double number : numbers) {
      json.value(number);
    }
    json.endArray();
  }

  public static ModelData read(String text) {
    StoredJson.checkSize(text, "PGA model");
    try {
      JsonObject json =
          new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(text, JsonObject.class);
      if (json == null || !json.has("kind") || !json.get("kind").getAsString().equals(KIND)) {
        throw new BadInputException(
            "This is not a PGA model. Use one that Linearized PGA or Exact PGA wrote.");
      }
      String format = field(json, "format").getAsString();
      if (!format.equals(String.valueOf(FORMAT))) {
        throw new BadInputException(
            "The model is in format %s, but this release reads format %s. Update Geodesica."
                .formatted(Spelling.quoted(format), FORMAT));
      }
      return read(json);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      // Gson's ways of saying that the text, or one value in it, has the wrong shape.
      throw damaged("it is not JSON of the expected shape");
    } catch (GeometryException e) {
      throw damaged("its base point is not on its manifold");
    }
  }

  private static ModelData read(JsonObject json) {
    ManifoldDefinition definition = ManifoldDefinition.parse(field(json, "manifold").getAsString());
    String methodWord = field(json, "method").getAsString();
    ModelData.Method method =
        Arrays.stream(ModelData.Method.values())
            .filter(known -> word(known).equals(methodWord))
            .findAny()
            .orElseThrow(() -> damaged("its method is unknown"));
    List<String> columns = list(json, "columns").stream().map(JsonElement::getAsString).toList();
    String prefix = json.has("prefix") ? json.get("prefix").getAsString() : ModelSpec.COMPONENTS;
    ModelSpec spec = new ModelSpec(definition, columns, field(json, "scores").getAsInt(), prefix);
    Manifold manifold = definition.manifold().withColumns(columns).orElseThrow();
    double[] basePoint = numbers(json, "basePoint", columns.size());
    int width = manifold.vectorCoordinates(columns).size();
    List<Component> components =
        list(json, "components").stream().map(c -> component(c.getAsJsonObject(), width)).toList();
    if (components.isEmpty() || components.size() > spec.scores()) {
      throw damaged("it has no components, or more than its scores");
    }
    checkGeometry(manifold, basePoint, components);
    double[] reference = numbers(json, "reference", columns.size());
    return new ModelData(spec, method, reference, length(json, "size"), basePoint, components);
  }

  private static Component component(JsonObject json, int width) {
    return new Component(numbers(json, "direction", width), length(json, "spread"));
  }

  private static double length(JsonObject json, String name) {
    double length = field(json, name).getAsDouble();
    if (!(length >= 0 && Double.isFinite(length))) {
      throw damaged("'" + name + "' is negative or not finite");
    }
    return length;
  }

  private static void checkGeometry(Manifold manifold, double[] row, List<Component> components) {
    Placement placement = manifold.place(row);
    if (placement.move() > SLACK * manifold.size(placement.point()) + 1e-14) {
      throw new GeometryException("Off the manifold");
    }

    TangentSpace base = manifold.at(placement.point());
    double[][] directions =
        components.stream().map(c -> manifold.vector(base, c.direction())).toArray(double[][]::new);
    for (int k = 0; k < directions.length; k++) {
      double[] products = Vectors.dots(directions, directions[k]);
      if (!(Vectors.distance(products, Vectors.axis(directions.length, k)) <= SLACK)) {
        throw damaged("its directions are not orthonormal");
      }
    }
  }

  private static double[] numbers(JsonObject json, String name, int count) {
    double[] numbers = list(json, name).stream().mapToDouble(JsonElement::getAsDouble).toArray();
    if (numbers.length != count || !Vectors.isFinite(numbers)) {
      throw damaged("'" + name + "' does not hold " + Words.count(count, "finite number"));
    }
    return numbers;
  }

  private static List<JsonElement> list(JsonObject json, String name) {
    return field(json, name).getAsJsonArray().asList();
  }

  private static JsonElement field(JsonObject json, String name) {
    if (!json.has(name)) {
      throw damaged("'" + name + "' is missing");
    }
    return json.get(name);
  }

  private static String word(ModelData.Method method) {
    return method.name().toLowerCase(Locale.ROOT);
  }

  private static BadInputException damaged(String cause) {
    return new BadInputException(
        "The PGA model is damaged: " + cause + ". Restore it from a copy, or fit it again.");
  }
}
