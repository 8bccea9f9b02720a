package io.geodesica.manifold;

import io.geodesica.manifold.ManifoldDefinition.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the lines of a formula that goes on within brackets or after an operator. */
final class Continuations {
  private static final Pattern BRACKET =
      Pattern.compile("(?<opener>[(\\[{]|\\\\begin)|[)\\]}]|\\\\end");
  private static final Pattern UNFINISHED = Pattern.compile("(?:[-−+*=]|\\.\\.\\.)$");
  private static final Pattern ROW_END = Pattern.compile("[\\p{L}\\p{N}.)]$");
  private static final String ELLIPSIS = "...";

  private final List<Line> lines = new ArrayList<>();
  private final List<Line> pending = new ArrayList<>();
  private final StringBuilder joined = new StringBuilder();

  /** The first character of each bracket that is open. */
  private final StringBuilder open = new StringBuilder();

  /** The key of the formula that awaits another line, if one does. */
  Optional<Keyword> awaited() {
    return pending.stream().findFirst().map(Line::key);
  }

  void add(Line line) {
    if (awaited().filter(key -> key != line.key()).isPresent()) {
      flush();
    }
    String text = line.text();
    pending.add(line);
    joined.append(
        text.endsWith(ELLIPSIS) ? text.substring(0, text.length() - ELLIPSIS.length()) : text);
    for (Matcher bracket = BRACKET.matcher(text); bracket.find(); ) {
      if (bracket.group("opener") != null) {
        open.append(bracket.group().charAt(0));
      } else {
        open.setLength(Math.max(0, open.length() - 1));
      }
    }
    boolean unfinished = UNFINISHED.matcher(text).find();
    if (line.key() == Keyword.BUILTIN) {
      flush();
    } else if (open.isEmpty() && !unfinished) {
      Line whole = new Line(line.key(), pending.get(0).place(), joined.toString());
      pending.clear();
      pending.add(whole);
      flush();
    } else {
      // Within MATLAB's brackets, a new line is a new row.
      boolean row =
          !unfinished && open.charAt(open.length() - 1) == '[' && ROW_END.matcher(text).find();
      joined.append(row ? "; " : " ");
    }
  }

  List<Line> lines() {
    flush();
    return lines;
  }

  /** Lines that never came to an end stay apart, so that the message names the faulty one. */
  private void flush() {
    lines.addAll(pending);
    pending.clear();
    joined.setLength(0);
    open.setLength(0);
  }
}
