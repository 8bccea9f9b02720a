package io.geodesica.manifold;

import io.geodesica.BadInputException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the text of a line, from which tokens are taken. */
final class Cursor {
  private static final Pattern CLOSE = Pattern.compile("\\)");

  private final Line line;
  private final String text;
  private int position;

  Cursor(Line line) {
    this.line = line;
    this.text = line.text();
  }

  /** Passes any blanks, and then this token if it is next. */
  Optional<String> take(Pattern token) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    Matcher matcher = token.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher.group());
  }

  /** Passes a closing bracket, if that is next. */
  boolean closes() {
    return take(CLOSE).isPresent();
  }

  /** The content of a bracket, which must close here. */
  <T> T closed(T content) {
    if (!closes()) {
      throw expected("')'");
    }
    return content;
  }

  /** All the text up to the end of the bracket that is open. */
  String restOfBracket() {
    int start = position;
    for (int depth = 0; position < text.length(); position++) {
      depth += text.charAt(position) == '(' ? 1 : text.charAt(position) == ')' ? -1 : 0;
      if (depth < 0) {
        break;
      }
    }
    return closed(text.substring(start, position).strip());
  }

  boolean isAtEnd() {
    return position == text.length();
  }

  BadInputException expected(String what) {
    String rest = text.substring(position, Math.min(text.length(), position + 20));
    return line.error(
        rest.isEmpty()
            ? "write " + what + " at the end."
            : "write %s at position %s, in place of '%s'.".formatted(what, position + 1, rest));
  }
}
