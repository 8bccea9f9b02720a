package io.geodesica.formula;

/** One stage of a {@link Program}, as bytecode. */
public interface Kernel {
  /**
   * Evaluates the stage's expressions.
   *
   * @param first where in the input the variables of block 0 start, or in a later stage those of
   *     block 1
   * @param second where block 2 starts
   * @param third where block 3 starts
   * @param offset where in the output, which is another array than the input, the results start
   * @param memory from {@link Program#newMemory}; carries the first stage's values to the others
   */
  void evaluate(
      double[] input,
      int first,
      int second,
      int third,
      double[] output,
      int offset,
      double[] memory);
}
