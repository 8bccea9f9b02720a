package io.geodesica.formula;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names that formulas may use. The user's own hide {@code pi} and {@code e}. */
public final class Scope {
  /** The blocks of variables that serve only while formulas are read, and reach no kernel. */
  private static final int DIFFERENTIALS = 8;

  private static final int PARAMETERS = 9;

  private static final Pattern NAME = Pattern.compile(Names.PLAIN);
  private static final Map<String, Double> NUMBERS =
      Map.of("pi", Math.PI, "Pi", Math.PI, "PI", Math.PI, "π", Math.PI, "e", Math.E);

  /** A function that the user has named. */
  record Template(String name, List<Expression> parameters, Expression body) {}

  private final Graph graph;
  private final Map<String, Expression> names = new LinkedHashMap<>();

  /** These three are by {@link Names#key}. */
  private final Map<String, List<String>> spellings = new HashMap<>();

  private final Map<String, Template> templates = new HashMap<>();
  private final Map<String, String> withheld = new HashMap<>();

  public Scope(Graph graph) {
    this.graph = graph;
  }

  /**
   * Gives a name its meaning.
   *
   * @param place how a message names where the name was given
   */
  public void define(String place, String name, Expression meaning) {
    checkNew(place, name);
    put(name, meaning);
  }

  /**
   * Names a function, such as f(r) = 1 - 2/r. If its parameters are coordinates, the bare name
   * stands for its value at those.
   */
  public Formula define(String place, String name, List<String> parameters, Phrase body) {
    checkNew(place, name);
    Scope local = copy();
    List<Expression> variables = new ArrayList<>(graph.variables(PARAMETERS, parameters.size()));
    for (int i = 0; i < variables.size(); i++) {
      String parameter = parameters.get(i);
      checkName(place, parameter);
      if (parameters.indexOf(parameter) < i) {
        throw givenTwice(place, parameter);
      }
      Expression known = find(parameter).map(Formula::expression).orElse(variables.get(i));
      if (known.operation == Operation.VARIABLE && !variables.subList(0, i).contains(known)) {
        variables.set(i, known);
      }
      local.put(parameter, variables.get(i));
    }
    Formula formula = Parser.parse(body, local);
    templates.put(Names.key(name), new Template(name, variables, formula.expression()));
    if (formula.expression().block < PARAMETERS) {
      put(name, formula.expression());
    } else {
      withhold(name, "is a function. Give its arguments in brackets.");
    }
    return formula;
  }

  /** Says why formulas cannot use a name, in words that follow it. A meaning overrides this. */
  public void withhold(String name, String reason) {
    withheld.put(Names.key(name), reason);
  }

  /** The index of the coordinate that a name stands for, in any of its spellings. */
  public Optional<Integer> coordinate(String name) {
    return find(name)
        .map(Formula::expression)
        .filter(meaning -> meaning.operation == Operation.VARIABLE)
        .map(variable -> (int) variable.value);
  }

  Graph graph() {
    return graph;
  }

  /** This scope with dx for each coordinate x, unless the user has given that name. */
  Scope withDifferentials(List<String> coordinates) {
    Scope local = copy();
    List<Expression> differentials = differentials(coordinates.size());
    for (int i = 0; i < differentials.size(); i++) {
      if (find("d" + coordinates.get(i)).isEmpty()) {
        local.put("d" + coordinates.get(i), differentials.get(i));
      }
    }
    return local;
  }

  List<Expression> differentials(int count) {
    return graph.variables(DIFFERENTIALS, count);
  }

  boolean isDifferential(String name) {
    return find(name).filter(found -> found.expression().block == DIFFERENTIALS).isPresent();
  }

  /** The meaning of a name in any of its spellings. */
  Optional<Formula> find(String name) {
    String key = Names.key(name);
    if (Names.isQualified(name)) {
      return number(key.equals("E") ? "e" : key);
    }
    List<String> alike = spellings.getOrDefault(key, List.of());
    return findAsSpelled(name)
        .or(() -> alike.size() == 1 ? own(alike.get(0)) : Optional.empty())
        .or(() -> alike.isEmpty() && key.equals("pi") ? number(key) : Optional.empty());
  }

  Optional<Formula> findAsSpelled(String name) {
    String plain = Names.plainLetters(name);
    return own(name).or(() -> number(name)).or(() -> own(plain)).or(() -> number(plain));
  }

  /** Whether the user has given a name, as opposed to pi and e. */
  boolean isOwn(String name) {
    return !Names.isQualified(name) && spellings.containsKey(Names.key(name));
  }

  Optional<Template> template(String name) {
    return Optional.ofNullable(Names.isQualified(name) ? null : templates.get(Names.key(name)));
  }

  Optional<String> whyWithheld(String name) {
    return Optional.ofNullable(withheld.get(Names.key(name)));
  }

  /** A sentence that offers the nearest name. */
  String suggestion(String unknown) {
    List<String> known = new ArrayList<>(names.keySet());
    known.addAll(List.of("pi", "π"));
    return Spelling.suggestion(unknown, known);
  }

  private Optional<Formula> own(String name) {
    return Optional.ofNullable(names.get(name)).map(meaning -> Formula.atom(name, meaning));
  }

  /** It is shown in a way that none of the user's names hides. */
  private Optional<Formula> number(String name) {
    return Optional.ofNullable(NUMBERS.get(name))
        .map(
            value -> {
              String usual = name.equals("e") ? "e" : "pi";
              String other = name.equals("e") ? "exp(1)" : "arccos(-1)";
              return Formula.atom(isOwn(usual) ? other : usual, graph.constant(value));
            });
  }

  private void put(String name, Expression meaning) {
    if (names.put(name, meaning) == null) {
      List<String> alike = new ArrayList<>(spellings.getOrDefault(Names.key(name), List.of()));
      alike.add(name);
      spellings.put(Names.key(name), alike);
    }
  }

  private Scope copy() {
    Scope copy = new Scope(graph);
    copy.names.putAll(names);
    copy.spellings.putAll(spellings);
    copy.templates.putAll(templates);
    copy.withheld.putAll(withheld);
    return copy;
  }

  private void checkNew(String place, String name) {
    checkName(place, name);
    if (names.containsKey(name) || template(name).isPresent()) {
      throw givenTwice(place, name);
    }
  }

  private static void checkName(String place, String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          place
              + ": "
              + Spelling.quoted(name)
              + " cannot be a name. Start with a letter, and go on with letters, digits or _.");
    }
  }

  private static BadInputException givenTwice(String place, String name) {
    return new BadInputException(
        place + ": the name '" + name + "' is given twice. Rename or remove one of them.");
  }
}
