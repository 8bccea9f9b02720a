package io.geodesica.formula;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that formulas may use. The user's own hide {@code pi} and {@code e}. */
public final class Scope {
  private static final Map<String, Double> NUMBERS =
      Map.of("pi", Math.PI, "Pi", Math.PI, "PI", Math.PI, "π", Math.PI, "e", Math.E);

  private final Graph graph;
  private final Map<String, Expression> names = new LinkedHashMap<>();

  public Scope(Graph graph) {
    this.graph = graph;
  }

  /**
   * Gives a name its meaning.
   *
   * @param place how a message names where the name was given
   */
  public void define(String place, String name, Expression meaning) {
    if (!Tokens.NAME.matcher(name).matches()) {
      throw new BadInputException(
          place
              + ": "
              + Spelling.quoted(name)
              + " cannot be a name. Start with a letter, and go on with letters, digits or _.");
    }
    if (names.putIfAbsent(name, meaning) != null) {
      throw new BadInputException(
          place + ": the name '" + name + "' is given twice. Rename or remove one of them.");
    }
  }

  Graph graph() {
    return graph;
  }

  Optional<Expression> find(String name) {
    return exactly(name).or(() -> exactly(Tokens.plainLetters(name)));
  }

  /** A sentence that offers the product of two names that ran together, or the nearest name. */
  String suggestion(String unknown) {
    for (String name : known()) {
      if (unknown.startsWith(name) && find(unknown.substring(name.length())).isPresent()) {
        return " Did you mean '" + name + "*" + unknown.substring(name.length()) + "'?";
      }
    }
    return Spelling.suggestion(unknown, known());
  }

  private Optional<Expression> exactly(String name) {
    return Optional.ofNullable(names.get(name))
        .or(() -> Optional.ofNullable(NUMBERS.get(name)).map(graph::constant));
  }

  private List<String> known() {
    List<String> all = new ArrayList<>(names.keySet());
    all.addAll(List.of("pi", "π"));
    return all;
  }
}
