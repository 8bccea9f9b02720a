package io.geodesica.hosttests.inside;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;

/** KNIME's own nodes, set up as a user would. */
final class BaseNodes {
  private static final Pattern FACTORY =
      Pattern.compile("key=\"factory\"[^>]* value=\"org\\.knime\\.base\\.([^\"]+)");

  private BaseNodes() {}

  /** Skips the check if a saved workflow has a base node that this KNIME lacks. */
  static void assumeThoseIn(Path workflow) throws IOException {
    try (Stream<Path> files = Files.walk(workflow)) {
      for (Path settings : files.filter(file -> file.endsWith("settings.xml")).toList()) {
        FACTORY
            .matcher(Files.readString(settings))
            .results()
            .forEach(factory -> Plugin.baseFactory(factory.group(1)));
      }
    }
  }

  static void readCsv(Workflow workflow, String label, Path file) throws IOException {
    workflow.drop(
        label,
        Plugin.baseFactory("node.io.filehandling.csv.reader.CSVTableReaderNodeFactory"),
        file);
  }

  static void writeCsv(Workflow workflow, String table, Path file) throws InvalidSettingsException {
    workflow
        .add(
            "Writer",
            Plugin.baseFactory("node.io.filehandling.csv.writer.CSVWriter2NodeFactory"),
            table)
        .store("{settings: {file_chooser_settings: %s}}".formatted(location(file)));
  }

  /** The settings of a file chooser. */
  static String location(Path file) {
    return "{path: {location_present: true, file_system_type: LOCAL, path: %s}}"
        .formatted(new JsonPrimitive(file.toString()));
  }

  /** Create Collection Column, whose list has the node's label and takes the columns' place. */
  static Node collect(Workflow workflow, String label, String table, String... columns)
      throws InvalidSettingsException {
    return workflow
        .add(
            label,
            Plugin.baseFactory("collection.list.create2.CollectionCreate2NodeFactory"),
            table)
        .store(
            "{newColName: '%s', removeCols: true, includes: {filter-type: STANDARD, enforce_option: EnforceInclusion, included_names: %s, excluded_names: []}}"
                .formatted(label, new Gson().toJson(columns)));
  }

  static void startGroupLoop(Workflow workflow, String label, String table, String column) {
    workflow
        .add(label, Plugin.baseFactory("node.meta.looper.group.GroupLoopStartNodeFactory"), table)
        .set(
            "{categoryColumns: {manualFilter: {manuallySelected: [%s], includeUnknownColumns: false}}}"
                .formatted(column));
  }

  static void startChunkLoop(Workflow workflow, String label, String table, int rows) {
    workflow
        .add(label, Plugin.baseFactory("node.meta.looper.chunk.LoopStartChunkNodeFactory"), table)
        .set("{nrRowsPerChunk: " + rows + "}");
  }

  static Node endLoop(Workflow workflow, String table) {
    return workflow.add(
        "Loop End", Plugin.baseFactory("node.meta.looper.LoopEndDynamicNodeFactory"), table);
  }

  /** Joiner, which matches row IDs unless told otherwise. */
  static Node join(Workflow workflow, String label, String left, String right) {
    return workflow
        .add(label, Plugin.baseFactory("node.preproc.joiner3.Joiner3NodeFactory"), left, right)
        .set("{outputRowOrder: LEFT_RIGHT}");
  }

  /** Color Manager, with a range from blue to red. */
  static void colour(Workflow workflow, String label, String table, String column)
      throws InvalidSettingsException {
    workflow
        .add(label, Plugin.baseFactory("node.viz.property.color.ColorManager2NodeFactory"), table)
        .store(
            "{selected_column: %s, is_nominal: false, min_color: -16776961, max_color: -65536}"
                .formatted(column));
  }
}
