package io.geodesica.manifold.builtin;

import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.ManifoldContract;
import org.junit.jupiter.api.Nested;

class BuiltInContractTest {
  @Nested
  class Space extends Contract {
    Space() {
      super("euclidean(3)", 1, -2, 3);
    }
  }

  @Nested
  class Line extends Contract {
    Line() {
      super("euclidean(1)", 5);
    }
  }

  @Nested
  class PositiveNumbers extends Contract {
    PositiveNumbers() {
      super("positive", 2.5);
    }
  }

  @Nested
  class Circle extends Contract {
    Circle() {
      super("sphere(1)", 0.6, -0.8);
    }
  }

  @Nested
  class SphereAtItsEquator extends Contract {
    SphereAtItsEquator() {
      super("sphere(2)", 0.6, 0.8, 0);
    }
  }

  @Nested
  class FourSphere extends Contract {
    FourSphere() {
      super("sphere(4)", 0.5, 0.5, 0, 0.5, -0.5);
    }
  }

  @Nested
  class GlobeAtTheDateLine extends Contract {
    GlobeAtTheDateLine() {
      super("globe", -20, 179);
    }
  }

  @Nested
  class GlobeAtAPole extends Contract {
    GlobeAtAPole() {
      super("globe", 90, 30);
    }
  }

  @Nested
  class Radians extends Contract {
    Radians() {
      super("torus(3)", 3.1, 0, 6);
    }
  }

  @Nested
  class Degrees extends Contract {
    Degrees() {
      super("torus-degrees(2)", 359, -170);
    }
  }

  @Nested
  class ScalarFirst extends Contract {
    ScalarFirst() {
      super("quaternions", 0, 0.6, 0, -0.8);
    }
  }

  @Nested
  class ScalarLast extends Contract {
    ScalarLast() {
      super("quaternions-xyzw", 0.5, -0.5, 0.5, -0.5);
    }
  }

  @Nested
  class HalfTurnMatrix extends Contract {
    HalfTurnMatrix() {
      super("rotation-matrices", -1, 0, 0, 0, 0, 1, 0, 1, 0);
    }
  }

  @Nested
  class Variances extends Contract {
    Variances() {
      super("spd(1)", 3);
    }
  }

  @Nested
  class Tensors extends Contract {
    Tensors() {
      super("spd(3)", 2, 0.5, -0.3, 1, 0.2, 0.7);
    }
  }

  @Nested
  class WholeMatrices extends Contract {
    WholeMatrices() {
      super("spd(2)", 2, 0.5, 0.5, 1);
    }
  }

  @Nested
  class FiveByFive extends Contract {
    FiveByFive() {
      super("spd(5)", 2, 1, 0, 0, 0, 2, 1, 0, 0, 2, 1, 0, 2, 1, 2);
    }
  }

  @Nested
  class LogTensors extends Contract {
    LogTensors() {
      super("spd-log-euclidean(3)", 2, 0.5, -0.3, 1, 0.2, 0.7);
    }
  }

  @Nested
  class Triangles extends Contract {
    Triangles() {
      super("planar-shapes(3)", 0, 0, 1, 0, 0, 1);
    }
  }

  @Nested
  class Pentagons extends Contract {
    Pentagons() {
      super("planar-shapes(5)", 1, 1, 4, 0, 5, 3, 3, 6, 0, 4);
    }
  }

  @Nested
  class HyperbolicLine extends Contract {
    HyperbolicLine() {
      super("hyperbolic(1)", 0.5);
    }
  }

  @Nested
  class HyperbolicSpace extends Contract {
    HyperbolicSpace() {
      super("hyperbolic(3)", 0.3, -0.5, 0.2);
    }
  }

  @Nested
  class Proportions extends Contract {
    Proportions() {
      super("simplex(2)", 0.3, 0.3, 0.4);
    }
  }

  @Nested
  class MedialAtom extends Contract {
    MedialAtom() {
      super("euclidean(3) * positive * sphere(2)^2", 1, 2, 3, 0.5, 0, 0, 1, 0.6, 0.8, 0);
    }
  }

  @Nested
  class Mixture extends Contract {
    Mixture() {
      super(
          "globe * quaternions * spd(2) * planar-shapes(3) * hyperbolic(2)",
          10,
          20,
          1,
          0,
          0,
          0,
          2,
          1,
          1,
          3,
          0,
          0,
          2,
          0,
          1,
          1,
          0.1,
          0.2);
    }
  }

  @Nested
  class Weighted extends Contract {
    Weighted() {
      super("scaled(globe * scaled(spd(2), 0.5), 3) * scaled(positive, 1/7)", 10, 20, 2, 1, 3, 4);
    }
  }

  @Nested
  class WithFormulas extends ManifoldContract {
    WithFormulas() {
      super(
          ManifoldDefinition.parse(
                  "builtin: sphere(2) * scaled(formulas, 1.5)\ncoordinates: a, b, c\nequation: c = a^2 - b^2/2")
              .manifold(),
          0,
          0.6,
          0.8,
          0,
          0,
          0);
    }
  }

  @Nested
  class SolidShapes extends Contract {
    SolidShapes() {
      super("shapes-3d(6)", 2, 0, 0, -2, 0.2, 0, 0, 1.9, 0.1, 0, -2, 0, 0.3, 0, 2, 0, 0, -1.8);
    }
  }

  @Nested
  class RegularOctahedra extends Contract {
    RegularOctahedra() {
      super("shapes-3d(6)", 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1);
    }
  }

  @Nested
  class PlanarForms extends Contract {
    PlanarForms() {
      super("planar-size-and-shapes(4)", 0, 0, 2, 0, 3, 2, 0, 1);
    }
  }

  @Nested
  class SolidForms extends Contract {
    SolidForms() {
      super("size-and-shapes-3d(5)", 0, 0, 0, 3, 0, 0, 1, 3, 0, 1, 1, 2, 4, 3, 1);
    }
  }

  @Nested
  class FlatFormsInSpace extends Contract {
    FlatFormsInSpace() {
      super("size-and-shapes-3d(4)", 0, 0, 0, 3, 0, 0, 3, 3, 0, 0, 3, 0);
    }
  }

  @Nested
  class TrianglesInSpace extends Contract {
    TrianglesInSpace() {
      super("size-and-shapes-3d(3)", 0, 0, 0, 4, 0, 1, 1, 4, 0);
    }
  }

  @Nested
  class Lines extends Contract {
    Lines() {
      super("axes(3)", 0.5, -0.5, 0.5, 0.5);
    }
  }

  @Nested
  class LevelLines extends Contract {
    LevelLines() {
      super("axes-degrees", 350, 0);
    }
  }

  @Nested
  class UprightLines extends Contract {
    UprightLines() {
      super("axes-degrees", 10, 90);
    }
  }

  @Nested
  class GimbalLock extends Contract {
    GimbalLock() {
      super("euler-degrees(ZYX)", 30, 90, -40);
    }
  }

  @Nested
  class ProperEulerAngles extends Contract {
    ProperEulerAngles() {
      super("euler-angles(zxz)", 3, 0, 1);
    }
  }

  @Nested
  class HalfTurnVector extends Contract {
    HalfTurnVector() {
      super("rotation-vectors", 0, 3.1, 0.4);
    }
  }

  @Nested
  class Motions extends Contract {
    Motions() {
      super("poses", 0, -1, 0, 5, 1, 0, 0, 6, 0, 0, 1, 7);
    }
  }

  @Nested
  class WholeMotions extends Contract {
    WholeMotions() {
      super("poses", 0, -1, 0, 5, 1, 0, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1);
    }
  }

  @Nested
  class WassersteinVariances extends Contract {
    WassersteinVariances() {
      super("spd-bures-wasserstein(1)", 9);
    }
  }

  @Nested
  class WassersteinTensors extends Contract {
    WassersteinTensors() {
      super("spd-bures-wasserstein(3)", 9, 2, -1, 7, 1, 12);
    }
  }

  @Nested
  class CorrelationMatrices extends Contract {
    CorrelationMatrices() {
      super("correlations(4)", 0.3, 0.1, -0.2, 0.2, 0.1, 0.3);
    }
  }

  @Nested
  class WholeCorrelations extends Contract {
    WholeCorrelations() {
      super("correlations(2)", 1, 0.9, 0.9, 1);
    }
  }

  @Nested
  class PlanesInFour extends Contract {
    PlanesInFour() {
      super("grassmann(4, 2)", 1, 0, 0, 2, 1, 1, 0, -1);
    }
  }

  @Nested
  class PlanesInSpace extends Contract {
    PlanesInSpace() {
      super("grassmann(3, 2)", 1, 0, 0, 1, 0, 0);
    }
  }

  @Nested
  class PlanesInFive extends Contract {
    PlanesInFive() {
      super("grassmann(5, 2)", 1, 0, 0, 2, 1, 1, 0, -1, 3, 0);
    }
  }

  @Nested
  class SolidsInFive extends Contract {
    SolidsInFive() {
      super("grassmann(5, 3)", 1, 0, 0, 2, 1, 1, 0, -1, 3, 0, 1, 1, 2, 0, 1);
    }
  }

  @Nested
  class NewMixture extends Contract {
    NewMixture() {
      super("spd-bures-wasserstein(2) * grassmann(3, 1) * axes-degrees", 9, 1, 8, 1, 2, 2, 100, 20);
    }
  }

  abstract static class Contract extends ManifoldContract {
    Contract(String expression, double... centre) {
      super(
          ManifoldDefinition.builtIn(expression)
              .manifold()
              .withColumns(centre.length)
              .orElseThrow(),
          centre);
    }
  }
}
