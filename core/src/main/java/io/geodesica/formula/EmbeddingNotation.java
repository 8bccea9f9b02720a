package io.geodesica.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads an embedding: a formula on each line, or all of them in one list or tuple. */
public record EmbeddingNotation(Scope scope) {
  /** The formula for each coordinate of the surrounding space. */
  public List<Formula> read(List<Phrase> lines) {
    if (lines.size() > 1) {
      return lines.stream().map(this::component).toList();
    }
    Phrase line = lines.get(0);
    line.refuseDecimalCommas(line.outer());
    List<Phrase> parts = line.split(Token::separates);
    if (parts.size() > 1) {
      return parts.stream().map(this::component).toList();
    }
    Phrase tuple = Label.of(line).filter(Label::isName).map(Label::body).orElse(line);
    List<List<Formula>> rows = new Matrices(scope).rows(tuple);
    List<Formula> components =
        Matrices.asVector(rows)
            .orElseThrow(
                () ->
                    line.error(
                        "an embedding is one list, but this has several rows. Put commas between"
                            + " its formulas, and * in products."));
    if (components.size() > 1) {
      tuple.refuseDecimalCommas(IntStream.range(0, tuple.size()));
    }
    return components;
  }

  private Formula component(Phrase phrase) {
    Optional<Label> found = Label.of(phrase).filter(Label::isName);
    if (found.isEmpty()) {
      return Parser.parse(phrase, scope);
    }
    Label label = found.get();
    Token name = label.head().get(0);
    Formula formula = Parser.parse(label.body(), scope);
    if (Label.isNew(name, scope)) {
      scope.withhold(
          name.text(),
          ("has two readings, a coordinate of the surrounding space and a part of other formulas."
                  + " For a part, start its line with 'where', as in 'where %s = ...'.")
              .formatted(name.text()));
    } else if (label.head().size() == 1 && !formula.text().equals(name.text())) {
      throw phrase.error(
          name,
          "'%s' has a meaning already. Give this line a new name, or none.".formatted(name.text()));
    }
    return formula;
  }
}
