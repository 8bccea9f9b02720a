package io.geodesica.landmarks;

import static io.geodesica.landmarks.Specimens.asSaved;
import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.TextTable;
import io.geodesica.analysis.Results;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.landmarks.files.ReaderSettings;
import io.geodesica.manifold.morphometrics.Configurations;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as their owners saved them, with figures from R's geomorph and shapes. */
class MeasuredLandmarksTest {
  @ParameterizedTest
  @CsvSource({
    "Basse-Muller_2000-3.19_C.tps, false, 1, 16, 2, Basse-Muller_2000-3.19, 7.729612669,",
    "Basse-Muller_2000-3.19_C.tps, true, 1, 136, 2, Basse-Muller_2000-3.19, 22.03877456,",
    "data_landmark_trilobite_cephala.tps, false, 300, 16, 2, 1020_Liu_1977, 0.01028018896, 0.2058046538",
    "data_landmark_trilobite_cephala.tps, true, 300, 88, 2, 1020_Liu_1977, 0.02310707841, 0.2166094558",
    "rsos170685_si_002.nts, true, 81, 48, 3, Acanth, 12251.61387, 0.2815609991",
    "Thylacine2020_NeuroGM.txt, true, 222, 72, 3, AcJu1217, 303.7789643, 0.0825774695",
    "carnivore_skulls_rewritten_lm3.tps, true, 19, 29, 3, Ael_sp., 425.4669877, 0.1203307008",
    "tpl-MNI152NLin2009cAsym_afids.fcsv, true, 1, 32, 3, tpl-MNI152NLin2009cAsym_afids, 186.2374159,",
    "tpl-MNI152NLin2009cAsym_afids.json, true, 1, 32, 3, tpl-MNI152NLin2009cAsym_afids, 186.2374159,"
  })
  void firstSizeAndDistance(
      String file,
      boolean curves,
      int rows,
      int landmarks,
      int axes,
      String id,
      double size,
      Double distance) {
    Specimens read =
        Specimens.read(
            Map.of(file, asSaved(file)), ReaderSettings.of(curves, MissingMarks.USUAL, 0));
    double[][] coordinates = read.coordinates();
    assertThat(coordinates).hasDimensions(rows, landmarks * axes);
    assertThat(read.column("ID")).startsWith(id);
    double[] present = Arrays.stream(coordinates[0]).filter(Double::isFinite).toArray();
    assertThat(Configurations.centroidSize(present, axes)).isCloseTo(size, withinPercentage(1e-7));
    assertThat(read.warnings())
        .allMatch(warning -> warning.contains("and 12 more: the specimen has no SCALE"));
    if (distance != null) {
      TextTable two = new TextTable(read.table().header(), read.table().rows().subList(0, 2));
      assertThat(2 * LandmarkAlignmentTest.aligned(two, false, false).number("points", "Distance"))
          .isCloseTo(distance, within(2e-10));
    }
  }

  @Test
  void missingPointsLabelsAndLinks() {
    double[] one = read("Basse-Muller_2000-3.19_C.tps").coordinates()[0];
    assertThat(Arrays.copyOf(one, 2))
        .containsExactly(new double[] {3.49776, 22.185792}, within(1e-12));
    assertThat(new double[] {one[14], one[16], one[26]}).containsOnly(Double.NaN);
    assertThat(
            Arrays.stream(read("data_landmark_trilobite_cephala.tps").coordinates())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN))
        .hasSize(2 * 34);
    Results braincases = read("Thylacine2020_NeuroGM.txt").results();
    assertThat(braincases.names("landmarks").indexOf("x1")).isEqualTo(1 + 6);
    assertThat(braincases.cells("links")).hasSize(39);
    assertThat(read("tpl-MNI152NLin2009cAsym_afids.json").coordinates()[0])
        .startsWith(-0.23099999999999998, 2.93275, -4.899);
  }

  /** The variance is from complex Procrustes Logs in NumPy. */
  @Test
  void mosquitoWingsInLongForm() {
    TextTable table = TextTable.of(asSaved("data_landmark_mosquito_wings.csv"));
    Specimens read = Specimens.read(table, LongForm.GUESSED);
    assertThat(read.coordinates()).hasDimensions(127, 36);
    Results mean = Results.mean(builtIn("planar-shapes(18)"), read.table());
    assertThat(mean.number("mean", "Frechet variance")).isCloseTo(0.00430555754, within(1e-11));
    assertThat(mean.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "shape3d_macaque_skulls, 113.9148174, 0.005513793683",
    "shape3d_carnivore_skulls, 425.4669877, 0.01450813716",
    "shape3d_hand_poses, 0.2230678789, 0.1149263918"
  })
  void alignmentGivesTheSizeAndTheVariance(String file, double size, double variance) {
    Results aligned = LandmarkAlignmentTest.aligned(TextTable.measured(file), false, false);
    assertThat(aligned.number("points", "Centroid size")).isCloseTo(size, withinPercentage(1e-7));
    assertThat(
            Arrays.stream(aligned.numbers("points", "Distance"))
                .map(d -> d * d)
                .average()
                .orElseThrow())
        .isCloseTo(variance, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape3d_brains",
        "shape3d_carnivore_skulls",
        "shape3d_hand_poses",
        "shape3d_macaque_skulls",
        "shape3d_optic_nerves",
        "shape_digit3",
        "shape_fly_wings",
        "shape_gorilla_skulls",
        "shape_hand_outlines",
        "shape_mouse_vertebrae",
        "shape_plethodon_sites",
        "shape_plethodon_species",
        "shape_pupfish",
        "shape_rat_skulls"
      })
  void cleanTablesGiveNoWarning(String file) {
    assertThat(LandmarkAlignmentTest.aligned(TextTable.measured(file), false, false).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rsos170685_si_002.nts",
        "Thylacine2020_NeuroGM.txt",
        "data_landmark_trilobite_cephala.tps"
      })
  void cleanFilesGiveNoWarning(String file) {
    assertThat(LandmarkAlignmentTest.aligned(read(file).table(), false, true).warnings()).isEmpty();
  }

  private static Specimens read(String file) {
    return Specimens.read(file, asSaved(file));
  }
}
