package io.geodesica.manifold.formulas;

import io.geodesica.Cases;
import io.geodesica.Spaces;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.ManifoldContract;
import org.junit.jupiter.api.Nested;

class FormulaContractTest {
  @Nested
  class Hyperboloid extends ManifoldContract {
    Hyperboloid() {
      super(Cases.read("table1/c-1").definition().manifold(), 0, 0, 1);
    }
  }

  @Nested
  class TranscendentalEquation extends ManifoldContract {
    TranscendentalEquation() {
      super(Spaces.surface("exp(z/2) + z = sin(x)*cos(y)/2 + 1").manifold(), 0, 0, 0);
    }
  }

  @Nested
  class TwoEquations extends ManifoldContract {
    TwoEquations() {
      super(Cases.read("two-equations").definition().manifold(), 0, 0, 1, 0, 1);
    }
  }

  @Nested
  class RedundantEquations extends ManifoldContract {
    RedundantEquations() {
      super(Cases.hardDefinition("redundant-equations/projectors").manifold(), 1, 0, 0, 0, 0, 0);
    }
  }

  @Nested
  class Curve extends ManifoldContract {
    Curve() {
      super(
          ManifoldDefinition.parse("coordinates: x, y\nequation: x^2/4 + y^2 = 1").manifold(),
          0,
          1);
    }
  }

  @Nested
  class Embedding extends ManifoldContract {
    Embedding() {
      super(Spaces.TORUS_BY_EMBEDDING.manifold(), 3.1, 1);
    }
  }

  @Nested
  class Metric extends ManifoldContract {
    Metric() {
      super(Cases.read("normal-distributions").definition().manifold(), 0.5, 1.5);
    }
  }

  @Nested
  class FullMetric extends ManifoldContract {
    FullMetric() {
      super(
          ManifoldDefinition.parse(
                  """
                  coordinates: a, b, c
                  metric: 2 + b^2, sin(c)/2, 0.3
                  metric: sin(c)/2, 2 + cos(a), a/9
                  metric: 0.3, a/9, exp(b/2)
                  """)
              .manifold(),
          0.1,
          0.2,
          0.3);
    }
  }
}
