package io.geodesica.knime.node.manifold;

import io.geodesica.manifold.BuiltIn;
import java.util.List;
import java.util.Objects;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;

/**
 * One of the fields for a built-in's size. KNIME's labels are fixed, so each meaning of a size has
 * a field of its own. They share the key {@code size}, which the field of the chosen kind reads and
 * writes, and only that one shows.
 */
abstract class SizeField
    implements ParameterReference<Integer>,
        EffectPredicateProvider,
        NodeParametersPersistor<Integer> {
  static final String DIMENSION = "Dimension";
  static final String ANGLES = "Angles";
  static final String MATRIX_SIZE = "Matrix size";
  static final String LANDMARKS = "Landmarks";
  static final String LENGTH = "Length of the spanning vectors";

  private static final String KIND_KEY = "kind";
  private static final String SIZE_KEY = "size";

  private final BuiltIn typical;

  private SizeField(BuiltIn typical) {
    this.typical = typical;
  }

  /**
   * The label of a kind's field. A kind without a size keeps its stored one under the dimension.
   */
  static String label(String kind) {
    return BuiltInChoice.named(kind)
        .flatMap(BuiltIn::sizes)
        .map(BuiltIn.Sizes::meaning)
        .filter(List.of(ANGLES, MATRIX_SIZE, LANDMARKS, LENGTH)::contains)
        .orElse(DIMENSION);
  }

  int usual() {
    return BuiltInChoice.usualSize(typical.word());
  }

  private boolean serves(String kind) {
    return label(kind).equals(label(typical.word()));
  }

  private boolean serves(NodeSettingsRO settings) {
    return serves(Objects.toString(settings.getString(KIND_KEY, BuiltInChoice.FIRST.word()), ""));
  }

  @Override
  public EffectPredicate init(PredicateInitializer initializer) {
    return BuiltInChoice.whenKind(
        initializer, kind -> kind.sizes().isPresent() && serves(kind.word()));
  }

  @Override
  public Integer load(NodeSettingsRO settings) throws InvalidSettingsException {
    return serves(settings) && settings.containsKey(SIZE_KEY) ? settings.getInt(SIZE_KEY) : usual();
  }

  // The kind comes first, so it is there to be read. A persistor for the whole group would not need
  // that, but KNIME 5.8 then offers no flow variables for its fields.
  @Override
  public void save(Integer size, NodeSettingsWO settings) {
    if (serves((NodeSettingsRO) settings)) {
      settings.addInt(SIZE_KEY, size);
    }
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{SIZE_KEY}};
  }

  static final class Dimension extends SizeField {
    Dimension() {
      super(BuiltInChoice.FIRST);
    }
  }

  static final class Angles extends SizeField {
    Angles() {
      super(BuiltIn.TORUS);
    }
  }

  static final class MatrixSize extends SizeField {
    MatrixSize() {
      super(BuiltIn.SPD);
    }
  }

  static final class Landmarks extends SizeField {
    Landmarks() {
      super(BuiltIn.PLANAR_SHAPES);
    }
  }

  static final class Length extends SizeField {
    Length() {
      super(BuiltIn.GRASSMANN);
    }
  }
}
