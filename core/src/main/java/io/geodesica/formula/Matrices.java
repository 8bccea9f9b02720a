package io.geodesica.formula;

import io.geodesica.formula.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads tuples and matrices as Mathematica, NumPy, SymPy, MATLAB and LaTeX write them, with a
 * factor before or after them. Each gives a list of rows.
 */
record Matrices(Scope scope) {
  private static final int DEEPEST = 5;
  private static final int LARGEST = 200;
  private static final Set<String> WRAPPERS =
      Set.of("matrix", "immutablematrix", "array", "asarray", "tensor");
  private static final Set<String> DIAGONALS = Set.of("diag", "diagonalmatrix");
  private static final Set<String> IDENTITIES = Set.of("eye", "identity", "identitymatrix");

  static boolean isConstructor(String name) {
    String word = Names.folded(name);
    return WRAPPERS.contains(word) || DIAGONALS.contains(word) || IDENTITIES.contains(word);
  }

  /** The entries, if the rows are those of a row or a column. */
  static Optional<List<Formula>> asVector(List<List<Formula>> rows) {
    return rows.size() == 1 || rows.stream().allMatch(row -> row.size() == 1)
        ? Optional.of(rows.stream().flatMap(List::stream).toList())
        : Optional.empty();
  }

  List<List<Formula>> rows(Phrase phrase) {
    int start = phrase.outer().filter(i -> startsMatrix(phrase, i)).findFirst().orElse(-1);
    if (start < 0 || phrase.has(Token::separates)) {
      return grid(phrase, false, 0);
    }
    int end = phrase.afterGroup(phrase.get(start).isName() ? start + 1 : start);
    List<List<Formula>> rows = matrix(phrase.part(start, end), 0);
    Phrase after = withoutTransposition(phrase.from(end));
    if (start == 0 && after.size() == 0) {
      return rows;
    }
    Formula factor = factor(phrase.part(0, start), after);
    return rows.stream().map(row -> row.stream().map(x -> scaled(factor, x)).toList()).toList();
  }

  /** Brackets without separators only group, unless they are MATLAB's at the end of the line. */
  private boolean startsMatrix(Phrase phrase, int index) {
    if (phrase.get(index).isName()) {
      return isConstructorAt(phrase, index) && phrase.afterGroup(index + 1) <= phrase.size();
    }
    Token before = phrase.get(index - 1);
    int end = phrase.afterGroup(index);
    if (!phrase.get(index).opens() || end > phrase.size() || before.is("^") || isCallable(before)) {
      return false;
    }
    Phrase inside = phrase.part(index, end).inside();
    return inside.has(Token::separates)
        || (inside.isBracketed() && inside.inside().has(Token::separates))
        || (phrase.get(index).is("[") && inside.get(0).is("["))
        || (phrase.get(index).is("[") && withoutTransposition(phrase.from(end)).size() == 0);
  }

  private boolean isConstructorAt(Phrase phrase, int index) {
    String name = phrase.get(index).text();
    return isConstructor(name) && !scope.isOwn(name) && phrase.get(index + 1).opens();
  }

  /** A misspelt function counts too, so that the message is about its name. */
  private boolean isCallable(Token token) {
    String name = token.text();
    return token.isName()
        && (scope.find(name).isEmpty()
            || scope.template(name).isPresent()
            || Functions.find(name).isPresent());
  }

  /** A metric is symmetric and an embedding is a vector, so transposing changes neither. */
  private Phrase withoutTransposition(Phrase after) {
    if (after.get(0).is("^") && after.get(1).text().equals("T") && !scope.isOwn("T")) {
      return after.from(2);
    }
    return after.get(0).is(Lexer.TRANSPOSED) ? after.from(1) : after;
  }

  /** The line with 1 in the place of its matrix, which must be a product. */
  private Formula factor(Phrase before, Phrase after) {
    Token last = before.get(before.size() - 1);
    Token next = after.get(0);
    if (last.is("/")
        || before.outer().anyMatch(i -> isSum(before, i))
        || after.outer().anyMatch(i -> isSum(after, i))
        || (after.size() > 0 && !next.is("*") && !next.is("/"))) {
      throw before.error(
          "a list or matrix can only be multiplied or divided by a number. Work out its entries.");
    }
    List<Token> tokens = new ArrayList<>(before.tokens());
    if (last.is("*")) {
      tokens.remove(tokens.size() - 1);
    } else if (tokens.isEmpty() || last.is("-")) {
      tokens.add(new Token(Kind.NUMBER, "1", last.start(), false));
    }
    tokens.addAll(after.tokens());
    return Parser.parse(after.with(tokens), scope);
  }

  private static boolean isSum(Phrase phrase, int index) {
    return isSign(phrase.get(index)) && endsOperand(phrase.get(index - 1));
  }

  private static Formula scaled(Formula factor, Formula entry) {
    if (entry.text().equals("0")) {
      return entry;
    }
    return entry.text().equals("1") ? factor : factor.times(entry);
  }

  /** Reads a pair of brackets, which may have a constructor's name before it. */
  private List<List<Formula>> matrix(Phrase phrase, int depth) {
    Token first = phrase.get(0);
    if (depth > DEEPEST) {
      throw phrase.error(
          first, "the lists are nested more than " + DEEPEST + " deep. Flatten them.");
    }
    if (!first.isName()) {
      return grid(phrase.inside(), first.is("["), depth + 1);
    }
    String word = Names.folded(first.text());
    List<List<Formula>> rows = grid(phrase.from(1).inside(), false, depth + 1);
    if (WRAPPERS.contains(word)) {
      return rows;
    }
    List<Formula> entries =
        asVector(rows)
            .orElseThrow(() -> phrase.error(first, word + " takes a list, not a matrix."));
    if (IDENTITIES.contains(word)) {
      entries = Collections.nCopies(size(phrase, entries), Formula.whole(scope.graph(), 1));
    }
    if (entries.size() > LARGEST) {
      throw phrase.error(first, "the matrix is too large. Use at most " + LARGEST + " rows.");
    }
    return diagonal(entries);
  }

  private static int size(Phrase phrase, List<Formula> arguments) {
    Expression size = arguments.get(0).expression();
    if (arguments.size() > 1 || !size.is((int) size.value) || size.value < 1) {
      throw phrase.error(phrase.get(0), "give the number of rows, as in eye(2).");
    }
    return (int) size.value;
  }

  private List<List<Formula>> diagonal(List<Formula> entries) {
    Formula zero = Formula.whole(scope.graph(), 0);
    int size = entries.size();
    return IntStream.range(0, size)
        .mapToObj(
            i -> IntStream.range(0, size).mapToObj(j -> i == j ? entries.get(i) : zero).toList())
        .toList();
  }

  /** Rows between semicolons, of entries between commas, or in MATLAB's brackets between blanks. */
  private List<List<Formula>> grid(Phrase phrase, boolean blanks, int depth) {
    List<List<Formula>> rows = new ArrayList<>();
    for (Phrase row : phrase.withoutLastSeparator().split(token -> token.is(";"))) {
      List<Phrase> cells = row.split(token -> token.is(","));
      if (cells.size() == 1 && blanks) {
        cells = row.splitBefore(i -> startsCell(row, i));
      }
      if (cells.stream().allMatch(this::isMatrix)) {
        cells.forEach(cell -> rows.addAll(matrix(cell, depth)));
      } else {
        rows.add(cells.stream().map(cell -> Parser.parse(cell, scope)).toList());
      }
    }
    return rows;
  }

  private boolean isMatrix(Phrase cell) {
    if (cell.get(0).isName()) {
      return isConstructorAt(cell, 0) && cell.from(1).isBracketed();
    }
    return cell.isBracketed() && (!cell.get(0).is("(") || cell.inside().has(Token::separates));
  }

  /** MATLAB's rule: [a -b] has two entries, and [a - b] has one. */
  private boolean startsCell(Phrase row, int index) {
    Token before = row.get(index - 1);
    Token token = row.get(index);
    boolean starts = token.startsOperand() || (isSign(token) && !row.get(index + 1).spaced());
    return (before.is("]") && token.is("["))
        || (token.spaced() && starts && endsOperand(before) && !awaitsArgument(before));
  }

  private boolean awaitsArgument(Token token) {
    return token.isName() && !scope.isOwn(token.text()) && Functions.find(token.text()).isPresent();
  }

  private static boolean isSign(Token token) {
    return token.is("+") || token.is("-");
  }

  private static boolean endsOperand(Token token) {
    return token.isName() || token.isNumber() || token.closes();
  }
}
