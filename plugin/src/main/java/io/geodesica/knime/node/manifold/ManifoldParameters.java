package io.geodesica.knime.node.manifold;

import io.geodesica.BadInputException;
import io.geodesica.knime.dialog.LiveMessage;
import io.geodesica.knime.dialog.WhenChosen;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Each form keeps its own fields, so that trying another one loses nothing. */
@LoadDefaultsForAbsentFields
final class ManifoldParameters implements NodeParameters {
  enum Form {
    @Label(
        value = "Built-in",
        description =
            "A space for common data, such as directions, rotations, covariance matrices or shapes.")
    BUILT_IN,
    @Label(
        value = "Product of built-ins",
        description = "Several of them side by side in each row.")
    PRODUCT,
    @Label(
        value = "Equations",
        description = "The points that satisfy one or more equations. The example is a sphere.")
    EQUATIONS,
    @Label(
        value = "Embedding",
        description = "Coordinates with a map into a flat space. The example is a torus.")
    EMBEDDING,
    @Label(
        value = "Metric",
        description = "Coordinates with a metric tensor. The example is the hyperbolic half-plane.")
    METRIC
  }

  @Widget(title = "Form", description = "How the manifold is given.")
  @ValueReference(FormReference.class)
  Form form = Form.BUILT_IN;

  @Effect(predicate = IsBuiltIn.class, type = EffectType.SHOW)
  BuiltInChoice builtIn = new BuiltInChoice();

  @Widget(
      title = "Built-ins, joined by * and repeated by ^",
      description =
          "Built-ins joined by <tt>*</tt>, with <tt>^</tt> for copies, such as <tt>quaternions^17</tt> for a pose. A point has the columns of each in turn. <tt>scaled(quaternions, 0.5)</tt> halves a factor's distances. The form Built-in shows the name of each kind.")
  @ValueReference(ProductReference.class)
  @Effect(predicate = IsProduct.class, type = EffectType.SHOW)
  String product = "euclidean(3) * positive * sphere(2)^2";

  @ValueReference(EquationsReference.class)
  @Effect(predicate = IsEquations.class, type = EffectType.SHOW)
  Formulas.Equations equations = new Formulas.Equations();

  @ValueReference(EmbeddingReference.class)
  @Effect(predicate = IsEmbedding.class, type = EffectType.SHOW)
  Formulas.Embedding embedding = new Formulas.Embedding();

  @ValueReference(MetricReference.class)
  @Effect(predicate = IsMetric.class, type = EffectType.SHOW)
  Formulas.Metric metric = new Formulas.Metric();

  @Widget(
      title = "Product with built-ins (optional), such as formulas * globe",
      description =
          "Makes these formulas one factor of a product, in which they are named <tt>formulas</tt>. <tt>scaled(formulas, 2)</tt> doubles their distances.")
  @ValueReference(WithBuiltInsReference.class)
  @Effect(predicate = HasFormulas.class, type = EffectType.SHOW)
  String withBuiltIns = "";

  @TextMessage(Summary.class)
  @Nullable Void summary;

  @Section(title = "Constants")
  @Effect(predicate = HasFormulas.class, type = EffectType.SHOW)
  interface Constants {}

  @Widget(
      title = "Constants",
      description = "Numbers that the formulas use by name. A flow variable can set each value.")
  @ArrayWidget(addButtonText = "Add constant", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
  @ValueReference(ConstantsReference.class)
  @Layout(Constants.class)
  Constant[] constants = {new Constant("c")};

  ManifoldDefinition definition() {
    return switch (form) {
      case BUILT_IN -> ManifoldDefinition.builtIn(builtIn.expression());
      case PRODUCT -> ManifoldDefinition.builtIn(product);
      case EQUATIONS -> typed(equations);
      case EMBEDDING -> typed(embedding);
      case METRIC -> typed(metric);
    };
  }

  private ManifoldDefinition typed(Formulas formulas) {
    Map<Keyword, String> fields = new EnumMap<>(Keyword.class);
    formulas.addTo(fields);
    fields.put(Keyword.BUILTIN, withBuiltIns);
    fields.put(
        Keyword.CONSTANT,
        Arrays.stream(constants).map(Constant::line).collect(Collectors.joining("\n")));
    return ManifoldDefinition.of(fields);
  }

  @LoadDefaultsForAbsentFields
  static final class Constant implements NodeParameters {
    @Widget(title = "Name", description = "The name in the formulas.")
    String name;

    @Widget(title = "Value", description = "Its number.")
    double value = 1;

    Constant() {
      this("");
    }

    Constant(String name) {
      this.name = name;
    }

    String line() {
      if (name.isBlank()) {
        throw new BadInputException("A constant has no name. Name it, or remove it.");
      }
      if (!Double.isFinite(value)) {
        throw new BadInputException(
            "The constant '" + name + "' is " + value + ". Give it a finite value.");
      }
      return name + " = " + value;
    }
  }

  interface FormReference extends ParameterReference<Form> {}

  interface ProductReference extends ParameterReference<String> {}

  interface WithBuiltInsReference extends ParameterReference<String> {}

  interface EquationsReference extends ParameterReference<Formulas.Equations> {}

  interface EmbeddingReference extends ParameterReference<Formulas.Embedding> {}

  interface MetricReference extends ParameterReference<Formulas.Metric> {}

  interface ConstantsReference extends ParameterReference<Constant[]> {}

  static final class IsBuiltIn extends WhenChosen<Form> {
    IsBuiltIn() {
      super(FormReference.class, Form.BUILT_IN);
    }
  }

  static final class IsProduct extends WhenChosen<Form> {
    IsProduct() {
      super(FormReference.class, Form.PRODUCT);
    }
  }

  static final class HasFormulas extends WhenChosen<Form> {
    HasFormulas() {
      super(FormReference.class, Form.EQUATIONS, Form.EMBEDDING, Form.METRIC);
    }
  }

  static final class IsEquations extends WhenChosen<Form> {
    IsEquations() {
      super(FormReference.class, Form.EQUATIONS);
    }
  }

  static final class IsEmbedding extends WhenChosen<Form> {
    IsEmbedding() {
      super(FormReference.class, Form.EMBEDDING);
    }
  }

  static final class IsMetric extends WhenChosen<Form> {
    IsMetric() {
      super(FormReference.class, Form.METRIC);
    }
  }

  /** Shows what the fields define, or the first mistake in them. */
  static final class Summary extends LiveMessage<ManifoldParameters> {
    Summary() {
      super(ManifoldParameters::new);
    }

    @Override
    protected void watch(Watcher<ManifoldParameters> watcher) {
      watcher.watch(FormReference.class, (parameters, value) -> parameters.form = value);
      BuiltInChoice.watch(watcher);
      watcher.watch(ProductReference.class, (parameters, value) -> parameters.product = value);
      watcher.watch(EquationsReference.class, (parameters, value) -> parameters.equations = value);
      watcher.watch(EmbeddingReference.class, (parameters, value) -> parameters.embedding = value);
      watcher.watch(MetricReference.class, (parameters, value) -> parameters.metric = value);
      watcher.watch(
          WithBuiltInsReference.class, (parameters, value) -> parameters.withBuiltIns = value);
      watcher.watch(ConstantsReference.class, (parameters, value) -> parameters.constants = value);
    }

    @Override
    protected Message message(ManifoldParameters parameters, NodeParametersInput input) {
      ManifoldDefinition definition = parameters.definition();
      return new Message(
          Wording.title(definition),
          Wording.columns(definition) + Understanding.of(definition),
          definition.warnings().isEmpty() ? MessageType.INFO : MessageType.WARNING);
    }
  }
}
