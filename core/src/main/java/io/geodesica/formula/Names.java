package io.geodesica.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The many spellings of one name: θ₁, theta1, theta_1, \theta_{1} and Mathematica's \[Theta]1. */
public final class Names {
  static final String PLAIN = "[\\p{L}_][\\p{L}0-9_₀-₉]*+";

  /** What may come before the name of a library's function or number, as in np.cos. */
  static final String MODULES =
      "(?:(?:np|numpy|jnp|torch|[mM]ath|mpmath|sp|sym|sympy|scipy|special)\\.(?=\\p{L})){0,2}+";

  private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
  private static final List<String> SPELLED =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " sigma tau upsilon phi chi psi omega")
              .split(" "));
  private static final Pattern MATHEMATICA =
      Pattern.compile("\\\\\\[(Capital)?+(?:Curly)?+(\\w++)]");
  private static final Pattern MARKUP = Pattern.compile("\\\\(?:var)?|[{} ]");
  private static final Pattern BEFORE_DIGIT = Pattern.compile("_(?=\\d)");

  private Names() {}

  /** A name without the markup of LaTeX or Mathematica. Any other text stays as it is. */
  public static String withoutMarkup(String name) {
    if (!name.contains("\\") && !name.contains("_{")) {
      return name;
    }
    String spelled =
        MATHEMATICA
            .matcher(name)
            .replaceAll(
                letter -> letter.group(1) == null ? lower(letter.group(2)) : letter.group(2));
    return MARKUP.matcher(spelled).replaceAll("");
  }

  /** Without the italics and the raised or lowered digits of equation editors. */
  static String plainLetters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** What all spellings of a name have in common. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    String letters = plainLetters(withoutMarkup(name.substring(name.lastIndexOf('.') + 1)));
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      int greek = GREEK.indexOf(Character.toLowerCase(letter));
      if (greek < 0) {
        key.append(letter);
      } else {
        String word = SPELLED.get(greek);
        key.append(Character.isUpperCase(letter) ? capitalised(word) : word);
      }
    }
    return BEFORE_DIGIT.matcher(key).replaceAll("");
  }

  /** The key in lower case, by which functions and other fixed words are known. */
  public static String folded(String name) {
    return lower(key(name));
  }

  static boolean isGreekLetter(String name) {
    return SPELLED.contains(folded(name));
  }

  /** Whether it names its library, as np.pi does, so that it is none of the user's names. */
  static boolean isQualified(String name) {
    return name.contains(".");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
