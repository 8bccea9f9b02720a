package io.geodesica.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compiled expressions, safe for any number of threads.
 *
 * <p>The first stage computes all that depends on block 0 alone, for the later stages too. So the
 * work that many Jacobi fields along one geodesic share is done once.
 */
public final class Program {
  /** A step is at most 32 bytes, and the JIT skips methods of more than 8,000. */
  private static final int STEPS_PER_METHOD = 240;

  private final List<Kernel> stages;
  private final int memorySize;
  private final int resultCount;

  private Program(List<Kernel> stages, int memorySize, int resultCount) {
    this.stages = stages;
    this.memorySize = memorySize;
    this.resultCount = resultCount;
  }

  /** Compiles functions of block 0. */
  public static Program compile(List<Expression> results) {
    return compileStages(List.of(results));
  }

  /** Compiles each stage's results. Those of the first depend on block 0 alone. */
  public static Program compileStages(List<List<Expression>> results) {
    Graph graph = results.get(0).get(0).graph();
    List<Expression> all = results.stream().flatMap(List::stream).toList();
    Map<Expression, Integer> slots = new HashMap<>();
    List<List<List<Step>>> methods = new ArrayList<>();
    for (int stage = 0; stage < results.size(); stage++) {
      boolean first = stage == 0;
      List<Step> steps = new ArrayList<>();
      for (Expression node : graph.ordered(first ? all : results.get(stage))) {
        if (!node.isConstant() && (node.block == 0) == first) {
          steps.add(new Step(node, Step.COMPUTE));
        }
      }
      for (int i = 0; i < results.get(stage).size(); i++) {
        steps.add(new Step(results.get(stage).get(i), i));
      }
      methods.add(split(steps, slots));
    }
    List<Kernel> kernels = methods.stream().map(stage -> KernelWriter.write(stage, slots)).toList();
    return new Program(kernels, slots.size(), results.get(0).size());
  }

  public Kernel stage(int index) {
    return stages.get(index);
  }

  public double[] newMemory() {
    return new double[memorySize];
  }

  /** The first stage's results at these values of block 0. */
  public double[] evaluate(double... values) {
    double[] results = new double[resultCount];
    stages.get(0).evaluate(values, 0, 0, 0, results, 0, newMemory());
    return results;
  }

  /** Cuts steps into methods, and gives a slot in memory to each value that crosses a cut. */
  private static List<List<Step>> split(List<Step> steps, Map<Expression, Integer> slots) {
    List<List<Step>> methods = new ArrayList<>();
    for (int start = 0; start < steps.size(); start += STEPS_PER_METHOD) {
      List<Step> method = steps.subList(start, Math.min(steps.size(), start + STEPS_PER_METHOD));
      Set<Expression> local = new HashSet<>();
      for (Step step : method) {
        boolean computes = step.output() == Step.COMPUTE;
        for (Expression read : computes ? step.node().operands : List.of(step.node())) {
          if (!read.isConstant() && !local.contains(read)) {
            slots.putIfAbsent(read, slots.size());
          }
        }
        if (computes) {
          local.add(step.node());
        }
      }
      methods.add(method);
    }
    return methods;
  }
}
