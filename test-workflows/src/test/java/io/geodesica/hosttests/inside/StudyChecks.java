package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole studies on other people's measurements, which lie beside the project. */
class StudyChecks {
  /** pyRiemann gets as many right, from the same Ledoit-Wolf covariances. */
  @Test
  void vowelsGoFromFramesToTheirSpeakers(@TempDir Path folder) throws Exception {
    Path file = Project.file("../shared/data/series_japanese_vowels.csv");
    assumeTrue(Files.exists(file), "The measured data are not in ../shared/data");
    List<String> lines = Files.readAllLines(file);
    try (Workflow workflow = Workflow.create()) {
      for (String split : List.of("train", "test")) {
        List<String> part =
            lines.stream()
                .filter(line -> line.contains(",split,") || line.contains("," + split + ","))
                .toList();
        BaseNodes.readCsv(
            workflow, "Frames to " + split, Files.write(folder.resolve(split + ".csv"), part));
        workflow.add(split, "Covariance Matrices", "Frames to " + split);
      }
      workflow.execute();
      workflow
          .add("Means", "Karcher Mean", "train/Manifold", "train/Covariances")
          .set("{group: speaker}");
      Node nearest =
          workflow.add(
              "Nearest", "Nearest Centre", "train/Manifold", "test/Covariances", "Means/Mean");
      workflow.execute();

      Map<String, List<Object>> labelled = nearest.table("Labelled points");
      assertThat(labelled.get("Nearest")).hasSize(370);
      assertThat(
              IntStream.range(0, 370)
                  .filter(
                      i -> labelled.get("Nearest").get(i).equals(labelled.get("speaker").get(i))))
          .hasSize(313);
      assertThat(workflow.nodes()).allMatch(node -> node.message().isEmpty());
    }
  }
}
