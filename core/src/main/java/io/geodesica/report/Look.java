package io.geodesica.report;

import com.google.gson.JsonObject;
import io.geodesica.BadInputException;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.format.Landmarks;
import io.geodesica.report.page.Links;
import io.geodesica.report.page.ReportJson;
import io.geodesica.report.scenery.Entries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a report is drawn. No choice here needs an analysis, and one that a page has no use for is
 * passed over. It is immutable.
 */
public final class Look {
  public static final Look DEFAULT =
      new Look(new Choices(Picture.AUTOMATIC, Groups.HULLS, null, 1, List.of()));

  /** The picture of points on a sphere. */
  public enum Picture {
    /** Those that are usual for columns of such names. */
    AUTOMATIC,
    MAP,
    GLOBE,
    /** Lambert's equal-area projection of both hemispheres onto one disc. */
    NET
  }

  /** What surrounds the rows of each colour in a plot of scores. */
  public enum Groups {
    HULLS,
    /** Each would hold 95% of a normal group. */
    ELLIPSES,
    NONE
  }

  /** The stored form. Without links, the page decides whether the landmarks make an outline. */
  private record Choices(
      Picture picture,
      Groups groups,
      @Nullable List<int[]> links,
      double magnification,
      List<String> channels) {}

  private final Choices is;

  private Look(Choices choices) {
    is = choices;
  }

  public Look withPicture(Picture picture) {
    return new Look(new Choices(picture, is.groups, is.links, is.magnification, is.channels));
  }

  public Look withGroups(Groups groups) {
    return new Look(new Choices(is.picture, groups, is.links, is.magnification, is.channels));
  }

  /**
   * The lines between landmarks, which count from 1.
   *
   * @param text chains such as {@code 1-2-3-1, 4-5}, or {@code none}; if blank, landmarks are
   *     joined in their order where that makes an outline
   */
  public Look withLinks(String text) {
    List<int[]> links = text.isBlank() ? null : Links.parse(text);
    return new Look(new Choices(is.picture, is.groups, links, is.magnification, is.channels));
  }

  /** The factor by which differences between shapes are exaggerated. */
  public Look withMagnification(double factor) {
    if (!(factor > 0 && factor <= 1000)) {
      throw new BadInputException(
          "The magnification is " + factor + ". Use a number above 0 and up to 1000, such as 2.");
    }
    return new Look(new Choices(is.picture, is.groups, is.links, factor, is.channels));
  }

  /** The names of a matrix's rows; none to take them from the names of the columns. */
  public Look withChannels(List<String> names) {
    List<String> channels = names.stream().map(String::strip).toList();
    return new Look(new Choices(is.picture, is.groups, is.links, is.magnification, channels));
  }

  /** The text for {@link #withLinks} of a table with the columns From and To, or just two. */
  public static String links(Table table) {
    return Links.text(table);
  }

  /** Refuses links or channels that this manifold's points do not have. */
  public void check(ManifoldDefinition definition) {
    if (is.links != null && definition.manifold().format() instanceof Landmarks landmarks) {
      Links.requireWithin(is.links, landmarks.count());
    }
    int order = Entries.order(definition.manifold());
    if (order > 0 && !is.channels.isEmpty() && is.channels.size() != order) {
      throw new BadInputException(
          "The matrices have %s channels, but the number of names is %s. Give one for each."
              .formatted(order, is.channels.size()));
    }
  }

  JsonObject json() {
    return ReportJson.tree(is);
  }
}
