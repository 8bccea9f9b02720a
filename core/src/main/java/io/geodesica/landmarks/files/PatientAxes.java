package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import java.util.Locale;

/** The coordinate systems of 3D Slicer, which differ by half a turn about the third axis. */
enum PatientAxes {
  /** Right, anterior, superior: what Slicer shows, and what the reader gives. */
  RAS,
  /** Left, posterior, superior: what Slicer saves since version 4.11. */
  LPS;

  /** Older files give a number for the name. */
  static PatientAxes named(String name, String place) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "RAS", "0" -> RAS;
      case "LPS", "1" -> LPS;
      default ->
          throw new BadInputException(
              "%s: the coordinate system is %s. Save the points in RAS or LPS."
                  .formatted(place, Line.quoted(name)));
    };
  }

  double[] inRas(double[] coordinates) {
    double[] turned = coordinates.clone();
    for (int i = 0; this == LPS && i < turned.length; i += 3) {
      turned[i] *= -1;
      turned[i + 1] *= -1;
    }
    return turned;
  }
}
