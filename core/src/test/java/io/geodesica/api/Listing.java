package io.geodesica.api;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The supported types and their members as text, from which a jar without code can be made again. A
 * line has the fields of a class file: kind, access flags, name, type, generic signature, and the
 * interfaces or exceptions.
 */
public final class Listing {
  private static final List<String> SUPPORTED = List.of("", "manifold", "analysis", "report");
  private static final Pattern INTERNAL =
      Pattern.compile("io/geodesica/(?!((manifold|analysis|report)/)?[\\w$]++(?!/))");
  private static final String NONE = "-";

  private Listing() {}

  /** Prints the listing of a folder of classes. */
  public static void main(String[] arguments) throws IOException {
    System.out.print(of(Path.of(arguments[0])));
  }

  static String of(Path classes) throws IOException {
    List<String> types = new ArrayList<>();
    for (String folder : SUPPORTED) {
      try (Stream<Path> files = Files.list(classes.resolve("io/geodesica").resolve(folder))) {
        for (Path file : files.filter(f -> f.toString().endsWith(".class")).sorted().toList()) {
          Lister lister = new Lister();
          new ClassReader(Files.readAllBytes(file)).accept(lister, ClassReader.SKIP_CODE);
          if (lister.isPublic && lister.outer.stream().allMatch(o -> isPublic(classes, o))) {
            types.add(lister.type + lister.members.stream().sorted().collect(joining()));
          }
        }
      }
    }
    return String.join("\n", types);
  }

  static byte[] jar(String listing) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      for (String type : listing.split("\\R\\R", -1)) {
        ClassWriter writer = new ClassWriter(0);
        type.lines().forEach(line -> declare(line.strip().split(" ", -1), writer));
        byte[] made = writer.toByteArray();
        jar.putNextEntry(new JarEntry(new ClassReader(made).getClassName() + ".class"));
        jar.write(made);
      }
    }
    return bytes.toByteArray();
  }

  private static void declare(String[] fields, ClassWriter writer) {
    int access = Integer.parseInt(fields[1], 16);
    String signature = fields[4].equals(NONE) ? null : fields[4];
    String[] rest = Arrays.copyOfRange(fields, 5, fields.length);
    switch (fields[0]) {
      case "type" -> writer.visit(Opcodes.V17, access, fields[2], signature, fields[3], rest);
      case "field" -> writer.visitField(access, fields[2], fields[3], signature, null);
      default -> writer.visitMethod(access, fields[2], fields[3], signature, rest);
    }
  }

  private static boolean isPublic(Path classes, String name) {
    try {
      byte[] type = Files.readAllBytes(classes.resolve(name + ".class"));
      return Modifier.isPublic(new ClassReader(type).getAccess());
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Lister extends ClassVisitor {
    final List<String> members = new ArrayList<>();
    List<String> outer = List.of();
    boolean isPublic;
    String type;

    Lister() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visit(
        int version, int access, String name, String signature, String parent, String[] faces) {
      isPublic = Modifier.isPublic(access);
      type = line("type", access, name, parent, signature, faces);
    }

    @Override
    public void visitNestHost(String host) {
      outer = List.of(host);
    }

    @Override
    public FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object value) {
      add(access, line("  field", access, name, descriptor, signature, null));
      return null;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      add(access, line("  method", access, name, descriptor, signature, exceptions));
      return null;
    }

    private void add(int access, String member) {
      if ((Modifier.isPublic(access) || Modifier.isProtected(access))
          && !INTERNAL.matcher(member).find()) {
        members.add(member);
      }
    }

    private static String line(
        String kind, int access, String name, String type, String signature, String[] rest) {
      // The higher bits are ASM's own, and no part of a class file.
      String flags = "%04x".formatted(access & 0xffff);
      return Stream.concat(
              Stream.of(kind, flags, name, type, signature == null ? NONE : signature),
              rest == null ? Stream.empty() : Stream.of(rest))
          .collect(joining(" ", "", "\n"));
    }
  }
}
