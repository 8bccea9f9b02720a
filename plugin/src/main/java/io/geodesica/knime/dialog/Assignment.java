package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.knime.adapter.ListColumn;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Shows where each coordinate is read from. */
final class Assignment extends LiveMessage<ColumnParameters> {
  Assignment() {
    super(ColumnParameters::new);
  }

  @Override
  protected void watch(Watcher<ColumnParameters> watcher) {
    watcher.watch(
        ColumnParameters.ModeReference.class, (parameters, value) -> parameters.mode = value);
    watcher.watch(
        ColumnParameters.SelectedReference.class,
        (parameters, value) -> parameters.selected = value);
    watcher.watch(
        ColumnParameters.OrderedReference.class, (parameters, value) -> parameters.ordered = value);
  }

  @Override
  protected Message message(ColumnParameters parameters, NodeParametersInput input) {
    Connected connected = new Connected(input);
    ManifoldDefinition definition =
        connected.definition().orElseThrow(() -> Connected.waitingFor("first", "manifold"));
    connected.requireTable();
    parameters.requireChoice(definition);
    String text =
        switch (parameters.mode) {
          case AUTOMATIC ->
              PointLists.only(connected.table(), definition)
                  .map(list -> ofList(list, definition))
                  .orElseGet(() -> ofGuess(connected, definition));
          case SELECT ->
              PointLists.among(parameters.selected, connected.table(), definition)
                  .map(list -> ofList(list, definition))
                  .orElseGet(
                      () ->
                          ofColumns(
                              ColumnSets.pointInOrder(definition, parameters.selected),
                              definition));
          case ONE_BY_ONE -> ofColumns(parameters.oneByOne(), definition);
        };
    return new Message("Coordinates", text, MessageType.INFO);
  }

  private static String ofGuess(Connected connected, ManifoldDefinition definition) {
    List<String> guess = connected.pointColumns();
    // With columns to spare the guess may yet succeed, once those of the other settings are set
    // aside. With none, it fails with the message that the node will have.
    if (guess.isEmpty() && connected.numericColumns().size() <= definition.coordinates().size()) {
      guess = CoordinateColumns.guess(definition, connected.columns());
    }
    String text =
        guess.isEmpty()
            ? "No columns are named %s. The numeric ones that no other setting uses are taken in their order, if their number fits"
                .formatted(Names.shortList(definition.coordinates()))
            : ofColumns(guess, definition);
    return text
        + connected.listColumns().stream()
            .findFirst()
            .map(list -> ". To read the lists in '" + list + "' instead, choose Select.")
            .orElse(guess.isEmpty() ? "." : "");
  }

  private static String ofColumns(List<String> names, ManifoldDefinition definition) {
    if (names.equals(definition.coordinates())) {
      return "Read from the columns " + Names.shortList(names);
    }
    return pairs(names.stream().map(name -> "'" + name + "'").toList(), definition);
  }

  private static String ofList(ListColumn list, ManifoldDefinition definition) {
    List<String> places =
        IntStream.of(list.positions(PointLists.inOrder(list, definition)))
            .mapToObj(position -> "element " + (position + 1))
            .toList();
    return "In the lists of '" + list.name() + "': " + pairs(places, definition);
  }

  private static String pairs(List<String> sources, ManifoldDefinition definition) {
    List<String> coordinates =
        definition
            .manifold()
            .withColumns(sources.size())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Choose one column for each of "
                            + Names.shortList(definition.coordinates())
                            + "."))
            .coordinates();
    return Names.shortList(
        IntStream.range(0, sources.size())
            .mapToObj(i -> coordinates.get(i) + " from " + sources.get(i))
            .toList());
  }
}
