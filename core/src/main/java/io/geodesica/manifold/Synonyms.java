package io.geodesica.manifold;

import io.geodesica.formula.Spelling;
import java.util.List;
import java.util.Map;

/** What to suggest for a name that is no built-in manifold. */
final class Synonyms {
  /** Names that people try, as patterns of their letters and digits, with the answer to each. */
  private static final List<Map.Entry<String, String>> ANSWERS =
      List.of(
          Map.entry(
              "so2|circle|circular|angles?\\d*|s1|u1",
              "Did you mean 'torus(1)'? It takes an angle in radians, torus-degrees(1) one in degrees, and sphere(1) a unit vector."),
          Map.entry(
              "so3?|specialorthogonal3?|rotations?3?|orientations?",
              "Did you mean 'rotation-matrices'? Rotations also come as quaternions, euler-angles, euler-degrees and rotation-vectors."),
          Map.entry("se2", "Did you mean 'euclidean(2) * torus(1)'?"),
          Map.entry(
              "se3?|specialeuclidean3?|rigid.*|pose\\d*|transform.*",
              "Did you mean 'poses'? It takes matrices. A translation and a quaternion are euclidean(3) * quaternions."),
          Map.entry("axisangles?|rotvecs?|rodrigues", "Did you mean 'rotation-vectors'?"),
          Map.entry(
              "euler\\d*|rpy|ypr|rollpitchyaw|yawpitchroll|taitbryan.*",
              "Did you mean 'euler-degrees', or 'euler-angles' for radians?"),
          Map.entry(
              "(real)?projective(space|plane)?\\d*|rp\\d*|axis\\d*|axial.*|lines?",
              "Did you mean 'axes'? axes(2) takes three numbers, and axes-degrees two angles."),
          Map.entry("strikedip|trendplunge|planes|poles", "Did you mean 'axes-degrees'?"),
          Map.entry(
              "kendall.*|(pre)?shapes?(space)?\\d*|procrustes.*|landmarks?\\d*",
              "Did you mean 'planar-shapes' for landmarks in the plane, or 'shapes-3d' for those in space?"),
          Map.entry(
              "sizeandshapes?\\d*|forms?\\d*",
              "Did you mean 'planar-size-and-shapes' for landmarks in the plane, or 'size-and-shapes-3d' for those in space?"),
          Map.entry("shapes?2d\\d*|cp\\d*|complexprojective\\d*", "Did you mean 'planar-shapes'?"),
          Map.entry("(spd)?(bures|wasserstein|bw).*", "Did you mean 'spd-bures-wasserstein'?"),
          Map.entry("logeuclidean\\d*", "Did you mean 'spd-log-euclidean'?"),
          Map.entry(
              "cov.*|positivedefinite.*|symmetricpositivedefinite\\d*|tensors?\\d*|p[sd]d?\\d*",
              "Did you mean 'spd'?"),
          Map.entry("corr?\\d*|elliptope\\d*", "Did you mean 'correlations'?"),
          Map.entry("gr\\d*|subspaces?\\d*", "Did you mean 'grassmann'?"),
          Map.entry("stiefel.*", "If only the span of each frame counts, use 'grassmann'."),
          Map.entry(
              "s\\d*|hypersphere\\d*|unitvectors?\\d*|directions?\\d*",
              "Did you mean 'sphere'? sphere(2) takes three numbers, and globe two angles."),
          Map.entry("earth|latlon.*", "Did you mean 'globe'?"),
          Map.entry("poincare.*|h\\d*", "Did you mean 'hyperbolic'?"),
          Map.entry("compositions?\\d*|proportions?\\d*|probabilit.*", "Did you mean 'simplex'?"),
          Map.entry("r\\d*|reals?\\d*", "Did you mean 'euclidean'?"),
          Map.entry("scale|weighted", "Did you mean 'scaled'?"));

  private Synonyms() {}

  /**
   * A sentence after a space, or nothing if no kind is near.
   *
   * @param size the number that follows the name, or nothing
   */
  static String suggestion(String word, String size, List<String> kinds) {
    String bare = word.replace("-", "");
    // A kind that merely has few letters would be the nearest to any short name.
    List<String> alike =
        kinds.stream()
            .filter(
                kind ->
                    kind.regionMatches(0, word, 0, 4)
                        || (kind.charAt(0) == word.charAt(0)
                            && word.length() > 3
                            && Math.abs(kind.length() - word.length()) < 3))
            .toList();
    return ANSWERS.stream()
        .filter(answer -> (bare + size).matches(answer.getKey()))
        .map(answer -> " " + answer.getValue())
        .findFirst()
        .orElseGet(() -> Spelling.suggestion(word, alike));
  }
}
