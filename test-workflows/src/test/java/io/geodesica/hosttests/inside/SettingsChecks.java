package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every setting is stored, and obeys flow variables within its limits. */
class SettingsChecks extends OnSphere {
  /** For a choice or a text, a value that is not the default. */
  private static final JsonObject OTHER =
      JsonParser.parseString(
              """
      {form: METRIC, mode: ONE_BY_ONE, unusableRows: FAIL, objective: VARIANCE,
       plane: VECTORS, scan: ONE_DIRECTION, measure: WITHIN_ROW, ordered: [{column: y}], estimator: OAS,
       further: [{column: y, logarithm: true}], terms: [{column: a, logarithm: true, second: b, third: c}],
       dimensions: THREE,
       constants: [{name: k, value: 0.25}, {name: m, value: -3.5}]}
      """)
          .getAsJsonObject();

  @ParameterizedTest
  @MethodSource("io.geodesica.hosttests.inside.NodeChecks#nodes")
  void everySettingIsSavedAndReloaded(String name) throws Exception {
    Node node = workflow.add(name, name);

    JsonObject changed = changed(node.dialog().values());
    if (changed.has("builtIn")) {
      // Of the fields for a size, only that of the chosen kind is stored.
      JsonObject builtIn = node.dialog().values().getAsJsonObject("builtIn");
      builtIn.addProperty("kind", "spd");
      builtIn.addProperty("matrixSize", 9);
      changed.add("builtIn", builtIn);
    }
    if (changed.has("file")) {
      // KNIME derives the rest of a file's setting from its path.
      node.set("{file: {path: {path: 'a b.tps'}}}");
      changed.add("file", node.dialog().values().get("file"));
      assertThat(changed.get("file").toString()).contains("a b.tps");
    }
    node.dialog().apply(changed, Map.of());
    try (Workflow reloaded = Workflow.open(workflow.save())) {
      assertThat(reloaded.node(name).dialog().values()).isEqualTo(changed);
    }
  }

  private static JsonObject changed(JsonObject values) {
    JsonObject changed = new JsonObject();
    values
        .asMap()
        .forEach(
            (key, value) -> changed.add(key, OTHER.has(key) ? OTHER.get(key) : changed(value)));
    return changed;
  }

  private static JsonElement changed(JsonElement value) {
    if (value instanceof JsonObject group) {
      return changed(group);
    }
    if (value.isJsonNull()) {
      return new JsonPrimitive("a column");
    }
    if (!(value instanceof JsonPrimitive plain)) {
      return JsonParser.parseString("['b, c', a]");
    }
    if (plain.isBoolean()) {
      return new JsonPrimitive(!plain.getAsBoolean());
    }
    return plain.isNumber()
        ? new JsonPrimitive(7L + plain.getAsInt())
        : new JsonPrimitive("<\u00e4 & \"b\">\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Karcher Mean, points.tolerance, 0.5, -0.5, tolerance",
    "Linearized PGA, components, 1, 0, components",
    "Exact PGA, components, 1, -1, components",
    "Manifold k-Means, clusters, 2, 0, clusters",
    "Sectional Curvature, jacobiStep, 0.5, -0.5, Jacobi step",
    "Conjugate Point Scan, directions, 3, 2000000, directions",
    "Conjugate Point Scan, length, 1.5, -1.5, length",
    "Conjugate Point Scan, profileSteps, 3, -1, profile steps",
    "Geodesic Distance, basePoint, '\"0,1,0\"', north, base point",
    "Geodesic Trace, steps, 3, 0, steps",
    "Geodesic Trace, endTime, 1.5, -1.5, end time",
    "Geodesic Regression, predictor, vy, weight, predictor",
    "Permutation ANOVA, permutations, 19, 0, permutations",
    "PGA Apply, points.tolerance, 0.5, -0.5, tolerance"
  })
  void flowVariableActsLikeTheFieldWithinItsLimits(
      String name, String setting, String good, String bad, String word) throws Exception {
    workflow.addTable("Rows", HEADER + ROWS);
    Node controlled = analysis("Controlled", name, "Rows");
    String nested =
        "{" + setting.replace(".", ": {") + ": " + good + (setting.contains(".") ? "}}" : "}");
    checkVariable(
        controlled, analysis("Typed", name, "Rows").set(nested), setting, good, bad, word);
  }

  @ParameterizedTest
  @CsvSource({"rows, 3, 0, rows", "spread, '\"1, 2\"', wide, spread"})
  void flowVariableControlsTheSampler(String setting, String good, String bad, String word)
      throws Exception {
    workflow.addTable("Pole", "x,y,z\n0,0,1");
    Node controlled = analysis("Controlled", "Manifold Sampler", "Pole");
    Node typed =
        analysis("Typed", "Manifold Sampler", "Pole").set("{" + setting + ": " + good + "}");
    checkVariable(controlled, typed, setting, good, bad, word);
  }

  private void checkVariable(
      Node controlled, Node typed, String setting, String good, String bad, String word)
      throws Exception {
    workflow.setVariable("v", JsonParser.parseString(good).getAsJsonPrimitive());
    controlled.control(setting, "v");
    workflow.execute();
    assertThat(controlled.tables()).isEqualTo(typed.tables());

    workflow.setVariable("v", JsonParser.parseString(bad).getAsJsonPrimitive());
    assertThat(controlled.isConfigured()).isFalse();
    controlled.assertRefused(word, bad);
  }

  @ParameterizedTest
  @CsvSource({
    "builtIn.size, 0, sphere",
    "builtIn.size, 2000000000, sphere",
    "builtIn.kind, glob, globe"
  })
  void flowVariableGivesNoBuiltInThatDoesNotExist(String setting, String value, String word) {
    workflow.setVariable("v", JsonParser.parseString(value).getAsJsonPrimitive());
    Node manifold = workflow.add("Built-in", "Manifold Definition");
    manifold.control(setting, "v");
    manifold.assertRefused(word);
  }
}
