package io.geodesica.manifold.format;

import static io.geodesica.manifold.format.Geographic.TURN;

import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.ColumnNames;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lines, or planes by their poles, as geologists measure them: a bearing clockwise from north and
 * an angle below the horizontal, in degrees. A point's axes are north, east and down. The columns'
 * names tell which pair a table has.
 */
public final class Attitudes extends BuiltInFormat {
  /** The pairs, each with the angle from its bearing to the trend of its line or pole. */
  private enum Pair {
    STRIKE(-90, "strike dip"),
    DIP_DIRECTION(
        180,
        "dipdirection dip",
        "dipdir dip",
        "dipazimuth dip",
        "dipazim dip",
        "dipaz dip",
        "dd dip"),
    TREND(
        0,
        "trend plunge",
        "azimuth plunge",
        "bearing plunge",
        "dec inc",
        "declination inclination",
        "azimuth elevation",
        "lon lat");

    final double toTrend;

    @SuppressWarnings("ImmutableEnumChecker") // Lists of text that cannot change.
    final List<List<String>> spellings;

    Pair(double toTrend, String... spellings) {
      this.toTrend = toTrend;
      this.spellings = Names.spellings(spellings);
    }

    /** Any dip is taken for a plane's. */
    static Optional<Pair> toldBy(List<String> columns) {
      String names = String.join(" ", columns.stream().map(ColumnNames::key).toList());
      return names.contains("strike")
          ? Optional.of(STRIKE)
          : names.contains("dip") && !names.contains("plunge")
              ? Optional.of(DIP_DIRECTION)
              : Optional.of(TREND).filter(line -> ColumnFinder.spells(columns, line.spellings));
    }
  }

  private final Pair pair;

  /** Whether a table's names have settled the pair. Until then all are looked for. */
  private final boolean settled;

  public Attitudes() {
    this(Pair.TREND, false);
  }

  private Attitudes(Pair pair, boolean settled) {
    super(
        switch (pair) {
          case STRIKE -> List.of("strike", "dip");
          case DIP_DIRECTION -> List.of("dip direction", "dip");
          case TREND -> List.of("trend", "plunge");
        });
    this.pair = pair;
    this.settled = settled;
  }

  /** In radians of arc. */
  @Override
  public List<String> vectorCoordinates(List<String> pointCoordinates) {
    return List.of("clockwise", "steeper");
  }

  @Override
  public Placement place(double[] row) {
    double trend = Geographic.requireBearing(coordinates().get(0), row[0]) + pair.toTrend;
    double slope =
        Geographic.require(coordinates().get(1), row[1], pair == Pair.TREND ? -90 : 0, 90);
    return new Placement(new Geographic(plunge(slope), trend).point(), 0);
  }

  /** Bearings go from 0 to 360, unless the rows have negative ones. */
  @Override
  public double[] reference(double[][] rows) {
    return new double[] {Arrays.stream(rows).anyMatch(row -> row[0] < 0) ? 0 : TURN / 2, 0};
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    Geographic line = Geographic.of(downwards(point, point));
    return new double[] {
      Angles.near(line.longitude() - pair.toTrend, reference[0], TURN), plunge(line.latitude())
    };
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Vectors.combine(compass(point), row);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.dots(compass(point), tangent);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent, double[] reference) {
    return tangentRow(downwards(point, point), downwards(point, tangent));
  }

  @Override
  public List<Degrees> degrees() {
    return List.of(Degrees.BEARING, Degrees.ANGLE);
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    List<String> doubts = new ArrayList<>();
    if (!ColumnFinder.spells(columns, pair.spellings)) {
      doubts.add(
          "The column '%s' was read as %s and '%s' as %s. Name them trend and plunge for lines, or strike or dip_direction and dip for planes."
              .formatted(
                  columns.get(0), coordinates().get(0), columns.get(1), coordinates().get(1)));
    }
    Geographic.doubtOfUnit("The angles", columns, rows, 1).ifPresent(doubts::add);
    return doubts;
  }

  @Override
  public List<List<String>> spellings() {
    return settled
        ? pair.spellings
        : Stream.of(Pair.values()).flatMap(each -> each.spellings.stream()).toList();
  }

  @Override
  public boolean isContradictedBy(List<String> columns) {
    return settled && Pair.toldBy(columns).filter(told -> told != pair).isPresent();
  }

  @Override
  BuiltInFormat namedAs(List<String> columns) {
    return new Attitudes(Pair.toldBy(columns).orElse(Pair.TREND), true);
  }

  /** A pole's plunge for a dip, and the reverse. */
  private double plunge(double slope) {
    return pair == Pair.TREND ? slope : 90 - slope;
  }

  private double[][] compass(double[] point) {
    double[][] compass = Geographic.compass(point);
    return new double[][] {compass[1], Vectors.times(pair == Pair.TREND ? 1 : -1, compass[0])};
  }

  /** The vector, reversed if the point lies in the upper hemisphere. */
  private static double[] downwards(double[] point, double[] vector) {
    return point[2] < 0 ? Vectors.times(-1, vector) : vector;
  }
}
