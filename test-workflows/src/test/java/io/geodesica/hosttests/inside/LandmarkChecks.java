package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Landmark Reader and Landmark Alignment, on files and tables. */
class LandmarkChecks extends OnSphere {
  @TempDir Path folder;

  @Test
  void aFileInTheDataAreaStandsForItsFolder() throws Exception {
    workflow.addData("skulls/b.fcsv", "# CoordinateSystem = LPS\n1,1,2,3\n2,4,5,6");
    workflow.addData("skulls/a.fcsv", "1,7,8,9\n2,4,5,6");
    Node one = reader("One", "relative-to-embedded-data", "skulls/b.fcsv");
    Node beside = reader("Beside", "relative-to-embedded-data", "skulls/b.fcsv");
    beside.set("{wholeFolder: true}");
    Node typed = reader("Typed", "relative-to-embedded-data", "skulls");
    assertThat(beside.dialog().computed("preview")).contains("2 specimens", "shapes-3d(2)");
    workflow.execute();

    assertNumbers(one.table("Landmarks").get("x1"), -1);
    assertNumbers(beside.table("Landmarks").get("x1"), 7, -1);
    assertThat(beside.table("Landmarks").get("ID")).containsExactly("a", "b");
    assertThat(typed.tables()).isEqualTo(beside.tables());
  }

  @Test
  void aFileAtTheTopOfTheDataAreaHasAFolderToo() throws Exception {
    workflow.addData("a.tps", "LM=2\n1 2\n3 4");
    workflow.addData("b.tps", "LM=2\n5 6\n-1 -1");
    Node reader = reader("All", "relative-to-embedded-data", "a.tps").set("{wholeFolder: true}");
    workflow.execute();
    assertThat(reader.table("Landmarks").get("x2")).containsExactly(3.0, null);
  }

  @Test
  void aFileMayAppearAfterTheNodeWasSetUp() throws Exception {
    Path file = folder.resolve("late.txt");
    Node reader = reader("Late", "LOCAL", file.toString());
    assertThat(reader.message()).contains("late.txt", "does not exist");
    Files.writeString(
        file,
        "[individuals]\n1\n[landmarks]\n2\n[dimensions]\n2\n[rawpoints]\n0 0\n1 2\n[wireframe]\n2 1");
    workflow.execute();
    assertNumbers(reader.table("Landmarks").get("y2"), 2);
    assertThat(reader.table("Links").get("From")).hasToString("[2.0]");
    assertThat(reader.message()).isEmpty();
  }

  @Test
  void aFaultInTheFileOrTheSettingsIsNamed() throws Exception {
    workflow.addData("short.tps", "LM=3\n1 2\n3 4");
    Node faulty = reader("Faulty", "relative-to-embedded-data", "short.tps");
    Node unset = workflow.add("Unset", "Landmark Reader");
    workflow.execute();
    faulty.assertRefused("short.tps, line 1", "only 2 points");
    unset.assertRefused("No file is chosen");
  }

  @Test
  void aTableInLongFormKeepsItsLabelsAndIsAligned() throws Exception {
    workflow.addTable(
        "Long",
        "wing,age,landmark,x,y\na,2,1,0,0\na,2,2,3,0\na,2,3,0,6\nb,5,3,1,13\nb,5,1,1,1\nb,5,2,7,1\nc,7,1,0,0\nc,7,2,3,0");
    Node reader = workflow.add("Reader", "Landmark Reader", "Long");
    Node lenient = workflow.add("Lenient", "Landmark Alignment", "Reader");
    Node strict =
        workflow.add("Strict", "Landmark Alignment", "Reader").set("{unusableRows: FAIL}");
    Node unturned = workflow.add("Unturned", "Landmark Alignment", "Long");
    workflow.execute();

    assertThat(reader.table("Landmarks").keySet()).contains("wing", "age", "x1", "y3");
    List<Object> sizes = lenient.table("Aligned").get("Centroid size");
    assertNumbers(sizes.subList(0, 2), Math.sqrt(30), Math.sqrt(120));
    assertThat(lenient.message()).contains("Left out 1 of 3 rows", "landmark 3 is missing");
    strict.assertRefused("landmarks_3");
    unturned.assertRefused("one landmark a row", "Landmark Reader");
  }

  @Test
  void unnamedColumnsNeedTheirDimensions() throws Exception {
    workflow.addTable("Wide", "id,a,b,c,d,e,f\n9,0,0,3,0,0,6");
    Node node = workflow.add("Align", "Landmark Alignment", "Wide");
    assertThat(node.dialog().computed("pairing")).contains("do not tell the landmarks");
    node.set("{select: true, selected: [a, b, c, d, e, f], dimensions: TWO, keepSize: true}");
    assertThat(node.dialog().computed("pairing")).contains("planar-shapes(3)");
    workflow.execute();
    assertNumbers(node.table("Aligned").get("y3"), 4);
  }

  @Test
  void aLongReadShowsProgressAndCanBeCancelled() throws Exception {
    String specimens = ("LM=50\n" + "123.456 789.012\n".repeat(50)).repeat(3000);
    for (int i = 0; i < 20; i++) {
      Files.writeString(folder.resolve(i + ".tps"), specimens);
    }
    Node reader = reader("Many", "LOCAL", folder.toString());
    workflow.start();
    while (reader.isRunning() && !(reader.progress() > 0)) {
      Thread.sleep(5);
    }
    assertThat(reader.progress()).isStrictlyBetween(0.0, 0.8);
    reader.cancel();
    workflow.await();
    assertThat(reader.isExecuted()).isFalse();
  }

  private Node reader(String label, String category, String path) {
    return workflow
        .add(label, "Landmark Reader")
        .set(
            "{file: {path: {fsCategory: '%s', path: %s}}}"
                .formatted(category, new JsonPrimitive(path)));
  }
}
