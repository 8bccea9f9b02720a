package io.geodesica.hosttests.inside;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each check with the unit sphere by its equation, and points about its pole. */
abstract class OnSphere {
  Workflow workflow;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.create();
    workflow.add("Sphere", "Manifold Definition").set("{form: EQUATIONS}");
    workflow.addTable(
        "Points", "name,x,y,z\na,0.6,0,0.8\nb,-0.6,0,0.8\nc,0,0.28,0.96\nd,0,-0.28,0.96");
  }

  @AfterEach
  void close() {
    workflow.close();
  }

  /** Adds a node on the sphere and its points, with its name as its label. */
  Node analysis(String nodeName) {
    return workflow.add(nodeName, nodeName, "Sphere", "Points");
  }
}
