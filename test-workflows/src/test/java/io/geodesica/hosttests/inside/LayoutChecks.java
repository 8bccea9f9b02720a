package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each setting to its section, and the sections to their order. */
class LayoutChecks {
  private static final String COLUMNS = "Columns: mode, selected, ordered";
  private static final String WEIGHTED = COLUMNS + ", weights";
  private static final String COLOUR = "Output: colour";
  private static final String IDS = "Row IDs: distinctRowIds*";
  private static final String UNUSABLE = "Rows that cannot be used: unusableRows, tolerance*";
  private static final String PGA = "Principal geodesics: byShare, components, share, basePoint";

  private static List<String> sections(String node) {
    return switch (node) {
      case "Manifold Definition" ->
          List.of(
              "form, kind, dimension, angles, matrixSize, landmarks, length, rank, sequence, product, coordinates, formulas, coordinates, formulas, domain, periods, coordinates, formulas, domain, periods, withBuiltIns",
              "Constants: constants");
      case "Manifold View" ->
          List.of(
              COLUMNS, "Look: colour, groups, picture, links, magnification, channels", UNUSABLE);
      case "Landmark Reader" ->
          List.of(
              "File: file, wholeFolder, curves, dimensions*",
              "Table with one landmark a row: specimen, landmark",
              "Missing landmarks: missing");
      case "Landmark Alignment" ->
          List.of(
              "Columns: select, selected, dimensions",
              "Repairs: reflect, estimate, missing*",
              "Output: keepSize",
              "Rows that cannot be used: unusableRows");
      case "Karcher Mean" ->
          List.of(
              WEIGHTED,
              "Average: group, median",
              "Confidence: confidence, level, resamples*, seed*",
              COLOUR,
              IDS,
              UNUSABLE);
      case "Linearized PGA" -> List.of(WEIGHTED, PGA, COLOUR, IDS, UNUSABLE);
      case "Exact PGA" ->
          List.of(WEIGHTED, PGA + ", objective, freeBasePoint", COLOUR, IDS, UNUSABLE);
      case "Geodesic Regression" ->
          List.of(
              WEIGHTED,
              "Regression: predictor, logarithm, further, factors*",
              COLOUR,
              IDS,
              UNUSABLE);
      case "Permutation ANOVA" ->
          List.of(COLUMNS, "Test: terms, factors*, blocks, permutations, seed*", IDS, UNUSABLE);
      case "Covariance Matrices" ->
          List.of(
              "Columns: series, channels",
              "Matrix: estimator, correlation",
              "Output: keepConstant, kept",
              "Rows that cannot be used: unusableRows");
      case "Tangent Features" -> List.of(WEIGHTED, "Tangent space: basePoint", UNUSABLE);
      case "Nearest Centre" ->
          List.of(COLUMNS, "Centres: label", "Output: everyDistance", UNUSABLE);
      case "Manifold k-Means" ->
          List.of(
              WEIGHTED,
              "Clusters: clusters, automaticStarts*, starts*, seed*",
              COLOUR,
              IDS,
              UNUSABLE);
      case "PGA Apply" ->
          List.of(
              COLUMNS, "Projection: allComponents, components", "Output: projectedPoint", UNUSABLE);
      case "PGA Reconstruct" ->
          List.of("Columns: scores", IDS, "Rows that cannot be used: unusableRows");
      case "Sectional Curvature" ->
          List.of(COLUMNS, "Curvature: plane, first, second, jacobiStep*", IDS, UNUSABLE);
      case "Conjugate Point Scan" ->
          List.of(
              COLUMNS,
              "Geodesics to follow: scan, directions, direction, length",
              "Output: profileSteps",
              IDS,
              UNUSABLE);
      case "Geodesic Distance" -> List.of(COLUMNS, "Distance: measure, basePoint, to", UNUSABLE);
      case "Geodesic Trace" ->
          List.of(
              COLUMNS,
              "Geodesic: velocity, endTime",
              "Output: steps, jacobiField, jacobiValue, jacobiRate",
              IDS,
              UNUSABLE);
      case "Manifold Sampler" ->
          List.of("Distribution: basePoint, spread, seed*", "Output: rows", IDS);
      default -> throw new AssertionError("List the sections of " + node);
    };
  }

  @ParameterizedTest
  @MethodSource("io.geodesica.hosttests.inside.NodeChecks#nodes")
  void eachSettingIsInItsSection(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      assertThat(workflow.add(name, name).dialog().outline())
          .isEqualTo(String.join("; ", sections(name)));
    }
  }
}
