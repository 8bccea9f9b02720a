package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import java.util.Optional;

/** A column behind a check box. KNIME lets the box be ticked with no column chosen. */
public final class OptionalColumn {
  private OptionalColumn() {}

  /** The setting, once it is known to be complete. The role is such as "weights". */
  public static Optional<String> checked(Optional<String> setting, String role) {
    if (setting.filter(String::isEmpty).isPresent()) {
      throw new BadInputException(
          "No column is chosen for the " + role + ". Choose one, or clear the check box.");
    }
    return setting;
  }
}
