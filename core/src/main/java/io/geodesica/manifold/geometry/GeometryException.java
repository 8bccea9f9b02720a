package io.geodesica.manifold.geometry;

/** A point or geodesic that does not exist. The message becomes a row's status. */
public final class GeometryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason is a phrase with a capital and no full stop, such as "Outside the domain". */
  public GeometryException(String reason) {
    // Searches meet this often and go on, so a stack trace would only cost time.
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
