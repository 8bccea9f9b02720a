package org.knime.node.parameters.widget.choices;

public class TypedStringChoice {

  TypedStringChoice() {}
}
