package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each check with the unit sphere by its equation, and points about its pole. */
abstract class OnSphere {
  /** Whole numbers that every node can read: a predictor, points, vectors and scores. */
  static final String HEADER = "age,x,y,z,vx,vy,vz,PG1";

  static final String ROWS =
      "\n1,1,0,0,0,1,0,1\n2,0,0,1,1,0,0,0\n2,0,0,1,0,2,0,-1\n3,0,1,0,0,0,1,2";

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

  /** Holds a column to these numbers. */
  static void assertNumbers(List<Object> cells, double... expected) {
    assertThat(cells.stream().mapToDouble(cell -> (Double) cell).toArray())
        .containsExactly(expected, within(1e-7));
  }

  /** Adds a node on the sphere and its points, with its name as its label. */
  Node analysis(String nodeName) {
    return analysis(nodeName, nodeName, "Points");
  }

  /** Adds a node on the sphere, or on a model of its points, that reads this table. */
  Node analysis(String label, String nodeName, String table) {
    if (nodeName.equals("Nearest Centre")) {
      return workflow.add(label, nodeName, "Sphere", table, "Points");
    }
    if (!nodeName.startsWith("PGA ")) {
      return workflow.add(label, nodeName, "Sphere", table);
    }
    workflow.add("Model for " + label, "Exact PGA", "Sphere", "Points");
    return workflow.add(label, nodeName, "Model for " + label + "/PGA model", table);
  }
}
