package io.geodesica.knime.node.manifold;

import io.geodesica.knime.dialog.Names;
import io.geodesica.manifold.BuiltIn;
import io.geodesica.manifold.BuiltIn.Factor;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.ArrayList;
import java.util.List;

/** Tells in the dialog what a definition asks of a table. */
final class Wording {
  private static final int MOST_PARTS = 6;

  private Wording() {}

  static String title(ManifoldDefinition definition) {
    List<String> factors = definition.factorExpressions();
    String subject =
        factors.size() == 1 ? factors.get(0) : factors.isEmpty() ? "The manifold" : "The product";
    return subject + " has dimension " + definition.dimension();
  }

  static String columns(ManifoldDefinition definition) {
    List<Factor> factors = definition.factors();
    List<String> names = definition.coordinates();
    String start = "A point has " + names.size() + (names.size() == 1 ? " column" : " columns");
    if (definition.factorExpressions().size() > 1) {
      return start + ": " + parts(definition) + ".";
    }
    if (factors.isEmpty()) {
      return start + ": " + Names.shortList(names) + ".";
    }
    Factor only = factors.get(0);
    BuiltIn kind = only.kind();
    BuiltIn.Example example = kind.example();
    String content = kind.columns(only.size());
    boolean isNamed = content.startsWith(names.get(0));
    return "The columns of a point hold %s.%s Example row%s: %s"
        .formatted(
            content,
            isNamed ? "" : " Usual names: " + Names.shortList(names) + ".",
            example.cells().split(",", -1).length == names.size() && example.size() == only.size()
                ? ""
                : " for " + kind.expression(example.size()),
            example.cells());
  }

  /** Such as "3 for euclidean(3), then 3 for each of 2 copies of sphere(2)". */
  private static String parts(ManifoldDefinition definition) {
    List<String> factors = definition.factorExpressions();
    List<String> parts = new ArrayList<>();
    int next = 0;
    while (next < factors.size() && parts.size() < MOST_PARTS) {
      int first = next;
      String factor = factors.get(first);
      while (next < factors.size() && factors.get(next).equals(factor)) {
        next++;
      }
      int width = definition.manifold().factors().get(first).columns().length;
      String copies = next - first == 1 ? "" : "each of " + (next - first) + " copies of ";
      parts.add(width + " for " + copies + factor);
    }
    return String.join(", then ", parts) + (next < factors.size() ? ", and so on" : "");
  }
}
