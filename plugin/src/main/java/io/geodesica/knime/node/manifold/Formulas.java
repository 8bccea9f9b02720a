package io.geodesica.knime.node.manifold;

import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The fields of one form of definition, which start as a working example. */
interface Formulas extends NodeParameters {
  void addTo(Map<Keyword, String> fields);

  @LoadDefaultsForAbsentFields
  final class Equations implements Formulas {
    @Widget(
        title = "Coordinates",
        description =
            "The names in the equations, separated by commas, in the order of a point's columns.")
    String coordinates = "x, y, z";

    @Widget(
        title = "Equations, one on each line",
        description =
            "One on each line. A line without <tt>=</tt> means <tt>= 0</tt>. Each equation takes away one dimension, unless it follows from the others. "
                + NOTATIONS)
    @TextAreaWidget
    String formulas = "c*x^2 + y^2 + z^2 = 1";

    @Override
    public void addTo(Map<Keyword, String> fields) {
      fields.put(Keyword.COORDINATES, coordinates);
      fields.put(Keyword.EQUATION, formulas);
    }
  }

  @LoadDefaultsForAbsentFields
  final class Embedding implements Formulas {
    @Widget(
        title = "Parameters",
        description =
            "The names in the embedding, separated by commas. They are a point's coordinates, in the order of its columns.")
    String coordinates = "u, v";

    @Widget(
        title = "Embedding, one surrounding coordinate on each line",
        description =
            "One line for each coordinate of the surrounding flat space, or a tuple of them all. "
                + NOTATIONS)
    @TextAreaWidget
    String formulas = "(2 + c*cos(v))*cos(u)\n(2 + c*cos(v))*sin(u)\nc*sin(v)";

    @Widget(title = "Domain of the embedding (optional), such as v > 0", description = DOMAIN)
    @TextAreaWidget(rows = 2)
    String domain = "";

    @Widget(title = "Periods of the embedding (optional)", description = PERIODS)
    @TextAreaWidget(rows = 2)
    String periods = "u = 2*pi\nv = 2*pi";

    @Override
    public void addTo(Map<Keyword, String> fields) {
      fields.putAll(
          Map.of(
              Keyword.COORDINATES,
              coordinates,
              Keyword.EMBEDDING,
              formulas,
              Keyword.DOMAIN,
              domain,
              Keyword.PERIOD,
              periods));
    }
  }

  @LoadDefaultsForAbsentFields
  final class Metric implements Formulas {
    @Widget(
        title = "Chart coordinates",
        description =
            "The names in the metric, separated by commas, in the order of a point's columns.")
    String coordinates = "x, y";

    @Widget(
        title = "Metric, one row of the matrix on each line",
        description =
            "A symmetric, positive definite matrix: one row on each line, with commas between its entries. A whole matrix will do too, or a line element such as <tt>ds^2 = (dx^2 + dy^2)/y^2</tt>. "
                + NOTATIONS)
    @TextAreaWidget
    String formulas = "c/y^2, 0\n0, c/y^2";

    @Widget(title = "Domain of the metric (optional)", description = DOMAIN)
    @TextAreaWidget(rows = 2)
    String domain = "y > 0";

    @Widget(title = "Periods of the metric (optional), such as x = 2*pi", description = PERIODS)
    @TextAreaWidget(rows = 2)
    String periods = "";

    @Override
    public void addTo(Map<Keyword, String> fields) {
      fields.putAll(
          Map.of(
              Keyword.COORDINATES,
              coordinates,
              Keyword.METRIC,
              formulas,
              Keyword.DOMAIN,
              domain,
              Keyword.PERIOD,
              periods));
    }
  }

  String NOTATIONS =
      "You may paste from LaTeX, Mathematica, NumPy, SymPy or MATLAB. A line such as <tt>where f = 1 - 2/r</tt> names a part.";
  String DOMAIN =
      "Optional: where the formulas hold, one inequality on each line, such as <tt>y &gt; 0</tt>.";
  String PERIODS =
      "Optional: the coordinates that wrap around, one on each line, such as <tt>u = 2*pi</tt>.";
}
