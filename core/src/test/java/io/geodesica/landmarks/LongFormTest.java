package io.geodesica.landmarks;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.TextTable;
import io.geodesica.analysis.Results;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts here, a bar stands for a line break. */
class LongFormTest {
  @Test
  void threeQuadrilateralsHaveTheirVarianceOnceTheyAreTurned() {
    TextTable table = Cases.hardTable("landmark-file-formats/long.csv");
    assertThatThrownBy(() -> Results.mean(builtIn("planar-shapes(4)"), table))
        .hasMessageContainingAll("one landmark a row", "Landmark Reader");
    Specimens read = Specimens.read(table, LongForm.GUESSED);
    Results mean = Results.mean(builtIn("planar-shapes(4)"), read.table());
    assertThat(mean.number("mean", "Frechet variance")).isCloseTo(0.00201505, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wing,LM,Y,X|a,10,4,3|b,9,6,5|a,9,2,1|b,10,8,7",
        "id,point_name,pos_x,pos_y|a,nose,1,2|a,ear,3,4|b,ear,7,8|b,nose,5,6",
        "specimen,x,y|a,1,2|a,3,4|b,5,6|b,7,8",
        "id,sex,skull,landmark,x,y|1,f,a,L1,1,2|2,f,a,L2,3,4|3,f,b,L1,5,6|4,f,b,L2,7,8"
      })
  void landmarksArePairedByTheirNumbersOrNames(String text) {
    assertThat(read(text, LongForm.GUESSED).coordinates())
        .isDeepEqualTo(new double[][] {{1, 2, 3, 4}, {5, 6, 7, 8}});
  }

  @Test
  void twoColumnsMayTellASpecimenAndAnAbsentRowIsAMissingLandmark() {
    Specimens read =
        read(
            "subject,frame,joint,x,y,z,likelihood|a,1,0,1,2,3,.9|a,1,1,4,5,6,.8|a,2,1,7,8,9,.9|b,1,0,0,1,0,.7|b,1,1,2,1,0,.7",
            LongForm.GUESSED);
    assertThat(read.results().cells("landmarks").get(2)).startsWith("b", "1", 0.0, 1.0, 0.0);
    assertThat(read.coordinates()[1]).containsExactly(NaN, NaN, NaN, 7, 8, 9);
    assertThat(read.warnings()).singleElement().asString().contains("'likelihood'");
  }

  @Test
  void theUserMayNameTheColumns() {
    LongForm form = new LongForm(List.of("B"), "a", MissingMarks.USUAL);
    assertThat(read("a,b,x,y|1,1,1,2|2,1,3,4|1,2,5,6|2,2,7,8", form).coordinates()[0])
        .containsExactly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "specimen,landmark,x,y|a,1,1,2|a,2,3,4|a,2,5,6 @ Specimen 'a' has landmark '2' a second time in row 3",
        "specimen,landmark,x,y|a,1,1,2|,2,3,4 @ empty in row 2",
        "specimen,x,y|a,1,2|a,3,4|b,5,6 @ do not have the same 2 landmarks",
        "a,b,x,y|1,1,1,2|2,1,3,4 @ --landmark",
        "specimen,landmark,x,y|a,1,1,2|a,2,3,4|b,3,1,2|b,4,3,4 @ do not have the same 4 landmarks",
        "id,x1,y1,x2,y2|a,1,2,3,4 @ needs no reader"
      })
  void aTableThatCouldBeMisreadIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, LongForm.GUESSED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Specimens read(String text, LongForm form) {
    return Specimens.read(TextTable.of(text.replace('|', '\n')), form);
  }
}
