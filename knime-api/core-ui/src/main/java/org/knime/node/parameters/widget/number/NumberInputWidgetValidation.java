package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {

  abstract class MinValidation implements NumberInputWidgetValidation {

    MinValidation() {}

    public abstract static class IsNonNegativeValidation extends MinValidation {

      IsNonNegativeValidation() {}
    }

    public abstract static class IsPositiveIntegerValidation extends MinValidation {

      IsPositiveIntegerValidation() {}
    }
  }
}
