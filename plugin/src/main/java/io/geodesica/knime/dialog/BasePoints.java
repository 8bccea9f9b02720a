package io.geodesica.knime.dialog;

import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.Table;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.Port;
import java.util.Optional;

/** A base point comes from a port, or else from a field of the dialog. */
public final class BasePoints {
  /** Its port, in a node that also reads points. */
  public static final int PORT = 2;

  /** The end of the description of its field, in such a node. */
  public static final String FIELD =
      ": its coordinates, separated by commas, such as <tt>0, 0, 1</tt>. Leave it empty for the Karcher mean. A table at the Base point port takes precedence.";

  private BasePoints() {}

  /** The role is such as "through which the principal geodesics pass". */
  public static Port port(String role) {
    return Port.optionalTable(
        "Base point",
        "Optional: one row with the point " + role + ", such as the Mean table of Karcher Mean.");
  }

  /** With no table and an empty field, it is the mean. */
  public static BasePoint of(Inputs inputs, int port, String typed) {
    Optional<Table> table = inputs.table(port);
    if (table.isPresent()) {
      PointLists.automatic(port, inputs);
      return BasePoint.in(table.get());
    }
    return typed.isBlank() ? BasePoint.mean() : BasePoint.at(NumberList.parse(typed, "base point"));
  }

  /** Holds if a table is connected to that port. */
  public static final class HasTable extends WhenConnected {
    public HasTable() {
      super(PORT);
    }
  }
}
