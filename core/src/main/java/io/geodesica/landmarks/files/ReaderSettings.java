package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.format.Landmarks;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.function.IntPredicate;

/**
 * What the user says about landmark files.
 *
 * @param takesCurves whether the points of curves follow so many landmarks
 * @param axes 2 or 3 for a file that does not tell, or else 0
 */
public record ReaderSettings(IntPredicate takesCurves, MissingMarks marks, int axes) {
  public static final ReaderSettings DEFAULT = of(true, MissingMarks.USUAL, 0);

  public ReaderSettings {
    if (axes != 0 && axes != 2 && axes != 3) {
      throw new BadInputException("The number of dimensions is " + axes + ". Use 2 or 3.");
    }
  }

  public static ReaderSettings of(boolean curves, MissingMarks marks, int axes) {
    return new ReaderSettings(landmarks -> curves, marks, axes);
  }

  /** For points of this manifold. A space of just the landmarks' number leaves the curves out. */
  public static ReaderSettings of(ManifoldDefinition definition) {
    return definition.manifold().format() instanceof Landmarks format
        ? new ReaderSettings(count -> count != format.count(), MissingMarks.USUAL, format.axes())
        : DEFAULT;
  }
}
