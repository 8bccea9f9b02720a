package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.format.Correlations;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.report.page.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a row holds the entries of a symmetric matrix: all of them, the upper triangle, or what
 * lies above the diagonal.
 *
 * @param columns the length of a row
 */
public record Entries(int order, int columns) {
  private static final int LONGEST_NAME = 100;

  /** The name of an entry on the diagonal ends in its channel's, twice. */
  private static final Pattern TWICE = Pattern.compile("([\\p{L}\\d].*?)[^\\p{L}\\d]*\\1[)\\]]?$");

  private static final Pattern PAIR =
      Pattern.compile("([\\p{L}\\d]+)[^\\p{L}\\d]+([\\p{L}\\d]+)[)\\]]?$");

  /** The size of the manifold's matrices, or 0 if its points are none. */
  public static int order(Manifold manifold) {
    if (!List.<Appearance>of(Named.ELLIPSE, Named.ELLIPSOID, Named.MATRIX)
        .contains(Appearance.of(manifold))) {
      return 0;
    }
    int triangle = (int) Math.sqrt(2.0 * manifold.dimension());
    return manifold.format() instanceof Correlations ? triangle + 1 : triangle;
  }

  /**
   * The channels' names, from columns such as Fz_Cz or cov(Fz, Cz). They are numbered where those
   * tell none.
   */
  List<String> channels(List<String> names) {
    List<String> channels = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      if (hasDiagonal()) {
        channels.add(found(TWICE, names.get(column(i, i)), 1));
      } else {
        channels.add(found(PAIR, names.get(column(0, Math.max(1, i))), i == 0 ? 1 : 2));
      }
    }
    // The s of s1_2 is no part of a name.
    return channels.contains("")
            || Set.copyOf(channels).size() < order
            || (!hasDiagonal() && channels.get(1).matches("\\d+"))
        ? Names.numbered("", 1, order)
        : channels.stream().map(Phrases::shortened).toList();
  }

  private static String found(Pattern pattern, String name, int group) {
    Matcher matcher = pattern.matcher(name.length() > LONGEST_NAME ? "" : name);
    return matcher.find() ? matcher.group(group) : "";
  }

  boolean hasDiagonal() {
    return columns >= order * (order + 1) / 2;
  }

  /** The column of an entry with {@code i <= j}. */
  int column(int i, int j) {
    if (columns == order * order) {
      return i * order + j;
    }
    int triangular = i * order - i * (i + 1) / 2 + j;
    return hasDiagonal() ? triangular : triangular - i - 1;
  }
}
