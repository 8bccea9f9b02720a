package io.geodesica.report.page;

import com.google.gson.JsonPrimitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One figure or table of a page. */
@SuppressWarnings("ArrayRecordComponent")
public record Panel(String kind, String title, String caption, Content content) {
  public Panel(String title, String caption, Content content) {
    this(content.kind(), title, caption, content);
  }

  /** What the page's scripts can draw. */
  sealed interface Content {
    String kind();
  }

  /**
   * Marks in a plane or, with three axes, in space.
   *
   * @param readouts the names of the layers' values, where they have any
   * @param layers from the bottom up
   * @param plane what is special about its plane, if anything
   */
  public record Plot(
      List<String> axes,
      List<String> readouts,
      boolean equalScales,
      @Nullable Mesh surface,
      List<Layer> layers,
      @Nullable Plane plane)
      implements Content {
    public static Plot of(String x, String y, Layer... layers) {
      return new Plot(List.of(x, y), List.of(), false, null, List.of(layers), null);
    }

    public Plot ofScores() {
      return new Plot(axes, readouts, true, surface, layers, Plane.SCORES);
    }

    @Override
    public String kind() {
      return "plot";
    }
  }

  /** The planes that are drawn in a way of their own. */
  public enum Plane {
    /** Groups of rows get an outline. */
    SCORES,
    /** The first layer is the edge, whose opposite sides meet. */
    SQUARE,
    /** The layers bring their own axes. */
    BARE
  }

  /**
   * Marks at unit vectors.
   *
   * @param axial whether a vector and its opposite are one point
   * @param planes whether the rows are the poles of planes
   * @param regional whether they cover a small part of the sphere
   */
  public record Sphere(
      Frame frame,
      boolean axial,
      boolean planes,
      boolean regional,
      List<String> readouts,
      List<Layer> layers)
      implements Content {
    @Override
    public String kind() {
      return "sphere";
    }
  }

  /** What the three axes of a sphere stand for. */
  public enum Frame {
    /** Towards the longitudes 0 and 90 east, and the north pole. */
    EARTH,
    /** The same for right ascension and declination. */
    SKY,
    /** North, east and down. */
    DOWN,
    /** North, east and up. */
    UP,
    /** The three columns, as a right-handed frame with the third upwards. */
    SPACE,
    /** The fixed axes, among which a body turns. */
    BODY
  }

  /**
   * Marks at angles in degrees, around the counts of all rows in equal sectors from 0.
   *
   * @param clockwise from the top; otherwise anticlockwise from the right
   * @param compass whether 0 is north
   * @param radians whether the user's angles are
   */
  public record Rose(
      List<String> readouts,
      boolean clockwise,
      boolean compass,
      boolean radians,
      boolean axial,
      int[] counts,
      List<Layer> layers)
      implements Content {
    @Override
    public String kind() {
      return "rose";
    }
  }

  /** A configuration of landmarks. */
  public record Specimen(String label, double[][] shape, Layer.@Nullable Group group) {}

  /**
   * The landmarks of many rows, all fitted to the middle.
   *
   * @param rows the place of each shape's row among those that are shown
   */
  public record Crowd(
      int[] rows, List<double[][]> shapes, double[][] middle, List<Specimen> centres)
      implements Content {
    @Override
    public String kind() {
      return "crowd";
    }
  }

  /** Shapes as deformations of one. Those of a strip stay side by side. */
  public record Deformations(Specimen base, List<List<Specimen>> strips) implements Content {
    @Override
    public String kind() {
      return "deformations";
    }
  }

  /**
   * All that it takes to find the shape that has some scores.
   *
   * @param curved whether geodesics are great circles of shapes of size 1, and not straight lines
   * @param directions how the landmarks start to move along each component, per unit of its score
   */
  public record Probe(
      double[][] base, boolean curved, List<String> names, List<double[][]> directions)
      implements Content {
    @Override
    public String kind() {
      return "probe";
    }
  }

  /** Symmetric matrices of the same channels. */
  public record HeatMaps(List<String> channels, List<HeatMap> maps) implements Content {
    @Override
    public String kind() {
      return "heatmaps";
    }
  }

  /**
   * A matrix, whose entry (i, j) is a stored integer times the unit and the scales i and j.
   *
   * @param change whether it is a change of a matrix
   * @param entries the upper triangle by rows, as big-endian 16-bit integers in Base64
   */
  public record HeatMap(
      String label, boolean change, double[] scales, double unit, String entries) {}

  /** A surface. The corners of each quad go round in the same sense. */
  public record Mesh(double[][] vertices, List<int[]> quads) {}

  /** For each category, a bar of each series. */
  public record Bars(List<String> axes, List<String> categories, List<Series> series)
      implements Content {
    @Override
    public String kind() {
      return "bars";
    }
  }

  public record Series(String name, double[] values) {}

  /**
   * Glyphs in lines, all at one scale.
   *
   * @param ghosts what the legend calls those
   */
  public record Gallery(String form, String ghosts, List<List<Glyph>> strips) implements Content {
    @Override
    public String kind() {
      return "gallery";
    }
  }

  /**
   * A point as a picture.
   *
   * @param shape the semi-axes of an ellipse or ellipsoid, or a body's axes
   * @param ghosts other shapes, drawn faintly behind it
   */
  public record Glyph(String label, double[][] shape, List<double[][]> ghosts) {}

  /** Cells that are numbers or text. */
  public record Grid(List<String> columns, List<List<JsonPrimitive>> cells) implements Content {
    @Override
    public String kind() {
      return "table";
    }
  }
}
