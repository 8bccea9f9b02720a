package io.geodesica;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user: it names the place and the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
