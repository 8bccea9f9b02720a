package io.geodesica.analysis.rows;

import io.geodesica.manifold.geometry.Degrees;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an angle that is written as text: 12.5S, 12°30'15" S, S 12 30.25, 5h30m, NNE or N30E. */
final class Sexagesimal {
  private static final int LONGEST = 60;
  private static final String NUMBER = "\\d++(?:\\.\\d*+)?+";

  private static final Pattern ANGLE =
      Pattern.compile(
          ("(?<before>[NSEW])? ?(?<sign>[+-])?(?<whole>%1$s) ?(?<unit>°|DEG|[DH:])? ?"
                  + "(?:(?<minutes>%1$s) ?['M:]? ?(?:(?<seconds>%1$s) ?\"?)?)? ?(?<after>[NSEW])?")
              .formatted(NUMBER));

  private static final List<String> COMPASS =
      List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" "));

  private Sexagesimal() {}

  /**
   * The angle in degrees, or NaN if the text is none or has two meanings.
   *
   * @param mayBeHours whether 12:30 is as likely to be hours, as in a right ascension
   */
  static double degrees(String cell, Degrees kind, boolean mayBeHours) {
    String text = cell.length() > LONGEST ? "" : plain(cell);
    if (kind == Degrees.BEARING && COMPASS.contains(text)) {
      return 360.0 / COMPASS.size() * COMPASS.indexOf(text);
    }
    Matcher angle = ANGLE.matcher(text);
    if (!angle.matches()) {
      return Double.NaN;
    }
    String unit = part(angle, "unit");
    boolean unitIsOpen = !part(angle, "minutes").isEmpty() && (unit.isEmpty() || unit.equals(":"));
    if (unit.equals("H") ? kind != Degrees.LONGITUDE : mayBeHours && unitIsOpen) {
      return Double.NaN;
    }
    double size = (unit.equals("H") ? 15 : 1) * size(angle);
    String letters = part(angle, "before") + part(angle, "after");
    double signed = part(angle, "sign").equals("-") ? -size : size;
    if (letters.length() == 2) {
      return kind == Degrees.BEARING ? quadrant(letters, signed) : Double.NaN;
    }
    return letters.isEmpty() ? signed : inHemisphere(signed, letters, kind);
  }

  /** The angle with the sign of a letter such as S. NaN if the letter or the sign does not fit. */
  static double inHemisphere(double angle, String letter, Degrees kind) {
    int side = hemispheres(kind).indexOf(letter);
    if (side < 0 || (side == 0 && angle < 0)) {
      return Double.NaN;
    }
    return side == 0 ? angle : -Math.abs(angle);
  }

  /** The letters for positive and negative angles, if there are any. */
  static List<String> hemispheres(Degrees kind) {
    return switch (kind) {
      case LATITUDE -> List.of("N", "S");
      case LONGITUDE -> List.of("E", "W");
      default -> List.of();
    };
  }

  /** In capitals, with one sign for each unit and a letter for each quarter. */
  static String plain(String cell) {
    return cell.replaceFirst("(m\\s*[\\d.,]+\\s*)s", "$1\"")
        .toUpperCase(Locale.ROOT)
        .replaceAll("[\\s\\u00A0\\u202F]+", " ")
        .replaceAll("(N)ORTH|(S)OUTH|(E)AST|(W)EST", "$1$2$3$4")
        .replaceAll("[º˚]", "°")
        .replaceAll("[′’´]", "'")
        .replaceAll("[″”]|''", "\"")
        .replace('\u2212', '-')
        .replace(',', '.')
        .strip();
  }

  /** Only the last part may have decimals. Four digits are degrees and minutes run together. */
  private static double size(Matcher angle) {
    String whole = part(angle, "whole");
    String minutes = part(angle, "minutes");
    String seconds = part(angle, "seconds");
    if (whole.matches("\\d{4}.*")
        || (whole.contains(".") && !minutes.isEmpty())
        || (minutes.contains(".") && !seconds.isEmpty())) {
      return Double.NaN;
    }
    return Double.parseDouble(whole) + sixtieths(minutes) + sixtieths(seconds) / 60;
  }

  /** Seconds are often rounded up to 60. */
  private static double sixtieths(String text) {
    double count = text.isEmpty() ? 0 : Double.parseDouble(text);
    return count <= 60 ? count / 60 : Double.NaN;
  }

  /** So many degrees from north or south, towards east or west. */
  private static double quadrant(String letters, double angle) {
    if (angle < 0 || angle > 90) {
      return Double.NaN;
    }
    return switch (letters) {
      case "NE" -> angle;
      case "SE" -> 180 - angle;
      case "SW" -> 180 + angle;
      case "NW" -> 360 - angle;
      default -> Double.NaN;
    };
  }

  private static String part(Matcher angle, String name) {
    return Objects.requireNonNullElse(angle.group(name), "");
  }
}
