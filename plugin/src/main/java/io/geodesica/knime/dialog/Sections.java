package io.geodesica.knime.dialog;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/**
 * The parts of every analysis' dialog, in the order in which a user thinks. Each field needs a
 * {@code Layout} that names one, or it lands above the first heading.
 */
public interface Sections {
  /** Where the data are. */
  @Section(title = "Columns")
  @Effect(predicate = ReadsModelInstead.class, type = EffectType.HIDE)
  interface Columns {}

  /** What is asked of them. A node puts a section with a title of its own {@code Inside} this. */
  @After(Columns.class)
  interface Question {}

  /** What the results include. */
  @Section(title = "Output")
  @After(Question.class)
  interface Output {}

  /** Apart from {@link Output}, whose heading would else stand over nothing in some dialogs. */
  @Section(title = "Row IDs")
  @Advanced
  @After(Output.class)
  interface RowIds {}

  /** What happens to rows that give no result. */
  @Section(title = "Rows that cannot be used")
  @Effect(predicate = ReadsModelInstead.class, type = EffectType.HIDE)
  @After(RowIds.class)
  interface Unusable {}

  /** Holds while a model at an optional port takes the place of the table. */
  final class ReadsModelInstead implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer initializer) {
      return initializer.getConstant(input -> new Connected(input).hasModelInsteadOfTable());
    }
  }
}
