package io.geodesica.hosttests.inside;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.knime.core.util.FileUtil;

/** A workflow described in JSON, for KNIME to build and save where it has no desktop. */
final class Draft {
  private Map<String, JsonPrimitive> variables = Map.of();
  private List<Step> nodes = List.of();
  private List<Note> notes = List.of();
  private boolean executed;

  /** Files beside the draft, for the workflow's data area. */
  private List<String> data = List.of();

  /** The project's folder that gets a {@code .knwf} file, or empty for a test workflow. */
  private String export = "";

  /** The ports for Model Writer, by the name of the file. */
  private Map<String, String> models = Map.of();

  private static final class Note {
    String html = "";
    int[] bounds = {};
  }

  private static final class Step {
    String label = "";
    String node = "";

    /** In place of {@code node}: a factory below {@code org.knime.base}, set by its stored keys. */
    String base = "";

    /** Runs it at once, for later nodes whose columns it learns only then. */
    boolean run;

    String csv = "";
    String[] inputs = {};
    int[] at = {};
    JsonObject settings = new JsonObject();
    Map<String, String> variables = Map.of();
  }

  /** Saves each {@code NAME.json} in the folder of drafts as the workflow {@code NAME}. */
  static void saveAll() throws Exception {
    String drafts = System.getProperty("geodesica.drafts");
    if (drafts.isEmpty()) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(drafts), "*.json")) {
      for (Path file : files) {
        new Gson().fromJson(Files.readString(file), Draft.class).saveIfNew(file);
      }
    }
  }

  private void saveIfNew(Path file) throws Exception {
    String name = file.getFileName().toString().replace(".json", "");
    Path target =
        export.isEmpty()
            ? WorkflowChecks.FOLDER.resolve(name)
            : Project.file(export).resolve(name + ".knwf");
    if (Files.exists(export.isEmpty() ? target.resolve("workflow.knime") : target)) {
      return;
    }
    Files.createDirectories(target.getParent());
    try (Workflow workflow = Workflow.create(name)) {
      build(workflow, file);
      if (export.isEmpty()) {
        FileUtil.copyDir(workflow.save().toFile(), Files.createDirectories(target).toFile());
        Files.deleteIfExists(target.resolve(".knimeLock"));
      } else {
        Files.copy(workflow.export(), target);
      }
      for (Map.Entry<String, String> model : models.entrySet()) {
        ModelFiles.write(workflow, model.getValue(), target.resolveSibling(model.getKey()));
      }
    }
  }

  private void build(Workflow workflow, Path file) throws Exception {
    variables.forEach(workflow::setVariable);
    for (String name : data) {
      workflow.addData(name, Files.readAllBytes(file.resolveSibling(name)));
    }
    for (Step step : nodes) {
      if (!step.base.isEmpty()) {
        workflow
            .add(step.label, Plugin.baseFactory(step.base), step.inputs)
            .store(step.settings.toString());
      } else if (step.csv.isEmpty()) {
        workflow
            .add(step.label, step.node, step.inputs)
            .dialog()
            .apply(step.settings, step.variables);
      } else {
        workflow.addTable(step.label, Files.readString(file.resolveSibling(step.csv)));
      }
      if (step.at.length > 0) {
        workflow.node(step.label).moveTo(step.at[0], step.at[1]);
      }
      if (step.run) {
        workflow.execute();
      }
    }
    for (Note note : notes) {
      workflow.annotate(note.html, note.bounds);
    }
    if (executed) {
      workflow.execute();
    } else {
      workflow.reset();
    }
  }
}
