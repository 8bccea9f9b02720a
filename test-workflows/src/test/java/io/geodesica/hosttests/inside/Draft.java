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

  private static final class Step {
    String label = "";
    String node = "";
    String csv = "";
    String[] inputs = {};
    JsonObject settings = new JsonObject();
    Map<String, String> variables = Map.of();
  }

  /** Saves each {@code NAME.json} in the folder of drafts as the test workflow {@code NAME}. */
  static void saveAll() throws Exception {
    String drafts = System.getProperty("geodesica.drafts");
    if (drafts.isEmpty()) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(drafts), "*.json")) {
      for (Path file : files) {
        Path target =
            WorkflowChecks.FOLDER.resolve(file.getFileName().toString().replace(".json", ""));
        if (!Files.exists(target.resolve("workflow.knime"))) {
          new Gson().fromJson(Files.readString(file), Draft.class).save(file, target);
        }
      }
    }
  }

  private void save(Path file, Path target) throws Exception {
    Path saved;
    try (Workflow workflow = Workflow.create()) {
      variables.forEach(workflow::setVariable);
      for (Step step : nodes) {
        if (step.csv.isEmpty()) {
          workflow
              .add(step.label, step.node, step.inputs)
              .dialog()
              .apply(step.settings, step.variables);
        } else {
          workflow.addTable(step.label, Files.readString(file.resolveSibling(step.csv)));
        }
      }
      saved = workflow.save();
    }
    Files.deleteIfExists(saved.resolve(".knimeLock"));
    // Only KNIME Hub reads these.
    FileUtil.deleteRecursively(saved.resolve(".artifacts").toFile());
    FileUtil.copyDir(saved.toFile(), Files.createDirectories(target).toFile());
  }
}
