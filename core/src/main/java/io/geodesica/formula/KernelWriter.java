package io.geodesica.formula;

import static java.util.Objects.requireNonNull;

import io.geodesica.BadInputException;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes steps as a hidden class, which is unloaded with its manifold. Only numbers and the fixed
 * set of operations reach the bytecode, never a user's text.
 */
final class KernelWriter {
  private static final String NAME = Type.getInternalName(Kernel.class) + "Code";
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String SIGNATURE = "([DIII[DI[D)V";

  // The parameters of Kernel.evaluate, as a static method's local variables.
  private static final int INPUT = 0;
  private static final int OUTPUT = 4;
  private static final int OFFSET = 5;
  private static final int MEMORY = 6;
  private static final int PARAMETERS = 7;

  private final MethodVisitor code;
  private final Map<Expression, Integer> slots;
  private final Map<Expression, Integer> locals = new HashMap<>();

  private KernelWriter(MethodVisitor code, Map<Expression, Integer> slots) {
    this.code = code;
    this.slots = slots;
  }

  /** A kernel that runs the methods in turn, keeping the values that have slots in memory. */
  static Kernel write(List<List<Step>> methods, Map<Expression, Integer> slots) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {Type.getInternalName(Kernel.class)};
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, interfaces);

    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    finish(constructor);

    MethodVisitor entry = type.visitMethod(Opcodes.ACC_PUBLIC, "evaluate", SIGNATURE, null, null);
    Type[] parameters = Type.getArgumentTypes(SIGNATURE);
    for (int i = 0; i < methods.size(); i++) {
      MethodVisitor part = type.visitMethod(Opcodes.ACC_STATIC, "part" + i, SIGNATURE, null, null);
      methods.get(i).forEach(new KernelWriter(part, slots)::emit);
      finish(part);
      for (int p = 0; p < PARAMETERS; p++) {
        entry.visitVarInsn(parameters[p].getOpcode(Opcodes.ILOAD), p + 1);
      }
      entry.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "part" + i, SIGNATURE, false);
    }
    finish(entry);

    try {
      Class<?> loaded =
          MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
      return loaded.asSubclass(Kernel.class).getDeclaredConstructor().newInstance();
    } catch (ClassTooLargeException | MethodTooLargeException e) {
      throw new BadInputException(
          "The formulas and their derivatives have too many different numbers or results to compile. Use shorter formulas or fewer coordinates.",
          e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot load a compiled formula", e);
    }
  }

  private static void finish(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  private void emit(Step step) {
    Expression node = step.node();
    if (step.output() != Step.COMPUTE) {
      address(OUTPUT, OFFSET, step.output());
      load(node);
      code.visitInsn(Opcodes.DASTORE);
      return;
    }
    node.operands.forEach(this::load);
    compute(node);
    int local = PARAMETERS + 2 * locals.size();
    locals.put(node, local);
    code.visitVarInsn(Opcodes.DSTORE, local);
    if (slots.containsKey(node)) {
      slot(node);
      load(node);
      code.visitInsn(Opcodes.DASTORE);
    }
  }

  private void compute(Expression node) {
    Operation operation = node.operation;
    switch (operation) {
      case VARIABLE -> {
        address(INPUT, Math.max(1, node.block), (int) node.value);
        code.visitInsn(Opcodes.DALOAD);
      }
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      default ->
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Type.getInternalName(operation.library()),
              operation.method(),
              "(" + "D".repeat(operation.arity()) + ")D",
              false);
    }
  }

  private void load(Expression node) {
    Integer local = locals.get(node);
    if (node.isConstant()) {
      code.visitLdcInsn(node.value);
    } else if (local != null) {
      code.visitVarInsn(Opcodes.DLOAD, local);
    } else {
      slot(node);
      code.visitInsn(Opcodes.DALOAD);
    }
  }

  private void slot(Expression node) {
    code.visitVarInsn(Opcodes.ALOAD, MEMORY);
    push(requireNonNull(slots.get(node)));
  }

  private void address(int array, int start, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, start);
    push(index);
    code.visitInsn(Opcodes.IADD);
  }

  /** Pushes an index without the constant pool, which a large kernel would overflow. */
  private void push(int index) {
    code.visitIntInsn(Opcodes.SIPUSH, index % Short.MAX_VALUE);
    if (index >= Short.MAX_VALUE) {
      code.visitLdcInsn(index - index % Short.MAX_VALUE);
      code.visitInsn(Opcodes.IADD);
    }
  }
}
