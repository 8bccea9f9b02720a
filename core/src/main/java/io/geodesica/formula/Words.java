package io.geodesica.formula;

import io.geodesica.formula.Functions.Binding;
import io.geodesica.formula.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the known names in letters that were typed together, as in 3xy^2, rcosθ or d\theta. */
final class Words {
  private static final int LONGEST = 24;

  /** A raised letter is an exponent, and markup names one thing. */
  private static final Pattern WHOLE = Pattern.compile("[\\p{Lm}ªº\\\\.]");

  private final Phrase phrase;
  private final Scope scope;

  private Words(Phrase phrase, Scope scope) {
    this.phrase = phrase;
    this.scope = scope;
  }

  /** The phrase with one token for each name. An unknown word stays as it is. */
  static Phrase parted(Phrase phrase, Scope scope) {
    Words words = new Words(phrase, scope);
    List<Token> tokens = new ArrayList<>();
    int next = 0;
    while (next < phrase.size()) {
      Token token = phrase.get(next);
      List<String> names = token.isName() ? words.names(next) : List.of(token.text());
      next++;
      for (int i = 0; i < names.size(); i++) {
        String text = names.get(i);
        if (i == names.size() - 1 && words.isDifferential(text, phrase.get(next))) {
          text += phrase.get(next++).text();
        }
        tokens.add(new Token(token.kind(), text, token.start(), i == 0 && token.spaced()));
      }
    }
    return phrase.with(tokens);
  }

  private boolean isDifferential(String first, Token second) {
    return first.equals("d")
        && second.kind() == Kind.NAME
        && !(second.spaced() && scope.isOwn("d"))
        && scope.isDifferential("d" + second.text());
  }

  private List<String> names(int index) {
    Token token = phrase.get(index);
    String word = token.text();
    if (isWhole(word, phrase.get(index + 1))) {
      return List.of(word);
    }
    List<List<String>> readings = readings(Names.plainLetters(word), phrase.get(index + 1));
    if (readings.size() > 1) {
      throw phrase.twoReadings(
          token, String.join(" ", readings.get(0)), String.join(" ", readings.get(1)));
    }
    return readings.isEmpty() ? List.of(word) : readings.get(0);
  }

  /** A function without brackets is not safe: acos t may be a times cos t. */
  private boolean isWhole(String word, Token after) {
    return scope.find(word).isPresent()
        || scope.whyWithheld(word).isPresent()
        || word.length() > LONGEST
        || WHOLE.matcher(word).find()
        || Names.isGreekLetter(word)
        || Functions.NOT_SMOOTH.contains(Names.folded(word))
        || (after.opens() && (Functions.find(word).isPresent() || Matrices.isConstructor(word)));
  }

  /** Up to two ways to cut a word into names, found from its end. */
  private List<List<String>> readings(String word, Token after) {
    List<List<List<String>>> tails =
        new ArrayList<>(Collections.nCopies(word.length(), List.<List<String>>of()));
    tails.add(List.of(List.of()));
    for (int from = word.length() - 1; from >= 0; from--) {
      List<List<String>> found = new ArrayList<>();
      for (int to = from + 1; to <= word.length(); to++) {
        String name = word.substring(from, to);
        if (!tails.get(to).isEmpty() && isPiece(name, to == word.length(), after)) {
          tails.get(to).stream()
              // A doubled letter is a slip more often than a square.
              .filter(tail -> tail.isEmpty() || !tail.get(0).equals(name))
              .forEach(tail -> found.add(Stream.concat(Stream.of(name), tail.stream()).toList()));
        }
      }
      tails.set(from, found.stream().limit(2).toList());
    }
    return tails.get(0);
  }

  private boolean isPiece(String name, boolean last, Token after) {
    if (name.equals("e") && !scope.isOwn(name)) {
      return last && after.is("^");
    }
    // In log2x the digit may be a base or a factor.
    boolean open = !last && Character.isDigit(name.charAt(name.length() - 1));
    Functions.Definition function = open ? null : Functions.ALL.get(name);
    return scope.find(name).isPresent()
        || (function != null && function.binding() != Binding.NONE)
        || (last && isDifferential(name, after));
  }
}
