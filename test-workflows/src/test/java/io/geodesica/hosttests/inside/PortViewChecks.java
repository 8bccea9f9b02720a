package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

/** What the modern editor shows below a selected node. */
class PortViewChecks extends OnSphere {
  @Test
  void manifoldShowsBeforeItRunsAndEachPortItsOwn() throws Exception {
    Node other =
        workflow.add("Other", "Manifold Definition").set("{builtIn: {kind: spd, matrixSize: 2}}");
    View sphere = View.ofPort(workflow.node("Sphere"), "Manifold", 0);
    assertThat(sphere.frame()).contains("UIExtensionRequest");
    assertThat(sphere.report().toString())
        .contains("c*x^2 + y^2 + z^2 = 1", "Dimension 2", "x, y, z");
    assertThat(View.ofPort(other, "Manifold", 0).report().toString())
        .contains("spd(2)", "Dimension 3");

    other.set("{builtIn: {kind: globe}}");
    assertThat(View.ofPort(other, "Manifold", 0).report().toString())
        .contains("globe", "Dimension 2");
  }

  @Test
  void modelShowsItsManifoldAndOnceFittedItsComponents() throws Exception {
    Node pga = analysis("Exact PGA");
    assertThat(View.ofPort(pga, "PGA model", 1).report().toString()).contains("Dimension 2");
    workflow.execute();

    try (Workflow reloaded = Workflow.open(workflow.save())) {
      JsonObject report = View.ofPort(reloaded.node("Exact PGA"), "PGA model", 0).report();
      assertThat(report.toString())
          .contains("Exact PGA with 2 components", "columns x, y, z", "c*x^2");
      JsonObject grid =
          report.getAsJsonArray("panels").get(0).getAsJsonObject().getAsJsonObject("content");
      double[][] components = new Gson().fromJson(grid.get("cells"), double[][].class);
      assertThat(components[0])
          .containsExactly(new double[] {1, Math.asin(0.6) / Math.sqrt(2), 1, 0, 0}, within(1e-4));
    }
  }
}
