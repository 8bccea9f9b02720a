package io.geodesica.knime.dialog;

/** The check box beside the column of a term or predictor. */
public final class Logarithm {
  public static final String TITLE = "Take the logarithm";
  public static final String DESCRIPTION =
      "Uses the natural logarithm of the column, as studies of allometry do with the centroid size. A row with 0 or less then cannot be used.";

  private Logarithm() {}

  /** The variable as the analyses name it. */
  public static String variable(String column, boolean ticked) {
    return ticked ? "log(" + column + ")" : column;
  }
}
