package io.geodesica.formula;

import java.util.List;
import java.util.Optional;

/**
 * A phrase whose left side only names its right, as in z = u*v, X(u, v) = (...) or ds^2 = ...
 *
 * @param head what stands before the sign
 */
record Label(Phrase head, Phrase body) {
  /** Empty unless there is just one sign. */
  static Optional<Label> of(Phrase phrase) {
    List<Phrase> sides = phrase.split(token -> token.is("="));
    return sides.size() == 2
        ? Optional.of(new Label(sides.get(0), sides.get(1)))
        : Optional.empty();
  }

  /** Whether it is like x(u, v). */
  static boolean isFunctionHead(Phrase head) {
    return head.get(0).isName() && isTupleOfNames(head.from(1));
  }

  static boolean isNew(Token name, Scope scope) {
    return name.isName()
        && scope.findAsSpelled(name.text()).isEmpty()
        && scope.template(name.text()).isEmpty();
  }

  /** Whether the head is like x, x(u, v) or (x, y, z). */
  boolean isName() {
    return (head.size() == 1 && head.get(0).isName()) || isTupleOfNames(head) || isCall();
  }

  /** Whether the head is like ds^2, ds² or \mathrm{d}s^{2}. */
  boolean isSquare() {
    List<Phrase> parts = head.split(token -> token.is("^"));
    Phrase exponent = parts.get(parts.size() - 1);
    Phrase two = exponent.isBracketed() ? exponent.inside() : exponent;
    return parts.size() == 2
        && parts.get(0).tokens().stream().allMatch(Token::isName)
        && parts.get(0).get(0).text().startsWith("d")
        && two.size() == 1
        && two.get(0).text().equals("2");
  }

  private boolean isCall() {
    return isFunctionHead(head)
        && Functions.find(head.get(0).text()).filter(this::isTaken).isEmpty();
  }

  /** A curve may well be called gamma or psi. */
  private boolean isTaken(Functions.Definition function) {
    return function.binding() != Functions.Binding.NONE;
  }

  private static boolean isTupleOfNames(Phrase phrase) {
    return phrase.isBracketed()
        && phrase.inside().split(token -> token.is(",")).stream()
            .allMatch(part -> part.size() == 1 && part.get(0).isName());
  }
}
