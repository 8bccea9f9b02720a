package io.geodesica.analysis;

/** A column of an input or output table. */
public record Column(String name, Type type) {
  /** What a column holds. */
  public enum Type {
    NUMBER,
    INTEGER,
    BOOLEAN,
    /** In an input table, anything that is none of the others. */
    TEXT,
    /**
     * In an output table, cells of the input column that has the same name, in that column's type.
     */
    COPY
  }

  /** Whether the column can hold coordinates or weights. */
  public boolean isNumeric() {
    return type == Type.NUMBER || type == Type.INTEGER;
  }
}
