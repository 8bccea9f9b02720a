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
   */
  public record Plot(
      List<String> axes,
      List<String> readouts,
      boolean equalScales,
      @Nullable Mesh surface,
      List<Layer> layers)
      implements Content {
    public static Plot of(String x, String y, Layer... layers) {
      return new Plot(List.of(x, y), List.of(), false, null, List.of(layers));
    }

    public Plot withEqualScales() {
      return new Plot(axes, readouts, true, surface, layers);
    }

    @Override
    public String kind() {
      return "plot";
    }
  }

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

  /** Glyphs in lines, all at one scale. */
  public record Gallery(String form, List<List<Glyph>> strips) implements Content {
    @Override
    public String kind() {
      return "gallery";
    }
  }

  /**
   * A point as a picture.
   *
   * @param shape an outline's landmarks, or the semi-axes of an ellipse or ellipsoid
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
