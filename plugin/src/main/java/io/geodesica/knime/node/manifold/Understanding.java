package io.geodesica.knime.node.manifold;

import static java.util.stream.Collectors.joining;

import io.geodesica.manifold.ManifoldDefinition;

/** Tells in the dialog how formulas were understood, and what is doubtful about them. */
final class Understanding {
  private static final int LONGEST = 600;

  private Understanding() {}

  /** Sentences that each come after a space; none for a built-in manifold. */
  static String of(ManifoldDefinition definition) {
    // The first line has the coordinates, which the message names already.
    String lines =
        definition.understood().stream()
            .skip(1)
            .map(line -> line.replaceFirst(": ", " "))
            .collect(joining("; "));
    String shown =
        lines.length() <= LONGEST
            ? lines
            : lines.substring(0, LONGEST) + " ... (the node's view has the rest)";
    return (lines.isEmpty() ? "" : " This was understood: " + shown + ".")
        + definition.warnings().stream().map(warning -> " " + warning).collect(joining());
  }
}
