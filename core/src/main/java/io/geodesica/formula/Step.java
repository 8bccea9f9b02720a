package io.geodesica.formula;

/**
 * One instruction of a kernel.
 *
 * @param output the result's index to which the node is copied, or {@link #COMPUTE}
 */
record Step(Expression node, int output) {
  /** The step computes its node from the operands. */
  static final int COMPUTE = -1;
}
