package io.geodesica.hosttests;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What compiled code relies on in a KNIME type, as lines of the form {@code type: fact}. */
public final class Signatures {
  static final Path CONFIRMED = Path.of("../knime-api/confirmed-signatures.txt");

  private Signatures() {}

  /** What the two bundles of knime-api declare. */
  static NavigableSet<String> declared() throws Exception {
    NavigableSet<String> lines = new TreeSet<>();
    for (String known :
        List.of("org.knime.core.data.DataRow", "org.knime.node.DefaultNodeFactory")) {
      for (String name : classNames(origin(Class.forName(known)))) {
        Class<?> type = Class.forName(name);
        lines(type, supertypes(type), Stream.of(type)).forEach(lines::add);
      }
    }
    return lines;
  }

  /** What a real type offers, which includes all that it inherits. */
  public static Stream<String> offered(Class<?> type) {
    return lines(type, lineage(type).skip(1), lineage(type));
  }

  /** The type, and then all that it extends or implements. */
  public static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(Stream.of(type), supertypes(type).flatMap(Signatures::lineage));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> !List.of(Object.class, Enum.class, Annotation.class).contains(parent));
  }

  private static Stream<String> lines(
      Class<?> type, Stream<Class<?>> parents, Stream<Class<?>> owners) {
    return Stream.of(
            Stream.of(kind(type)),
            parents.map(parent -> "is a " + parent.getName()),
            visible(type.getDeclaredConstructors())
                .map(constructor -> modifiers(constructor) + "new" + parameters(constructor)),
            Stream.of(type.getDeclaredMethods())
                .filter(element -> element.getDefaultValue() != null)
                .map(element -> "may omit " + element.getName()),
            owners.flatMap(Signatures::members))
        .flatMap(Function.identity())
        .map(fact -> type.getName() + ": " + fact);
  }

  private static String kind(Class<?> type) {
    if (type.isAnnotation()) {
      Retention retention = type.getAnnotation(Retention.class);
      return "annotation, retention "
          + (retention == null ? RetentionPolicy.CLASS : retention.value());
    }
    if (type.isEnum()) {
      return "enum";
    }
    return type.isInterface() ? "interface" : "class";
  }

  private static Stream<String> members(Class<?> owner) {
    return Stream.concat(
        visible(owner.getDeclaredMethods())
            .map(
                method ->
                    modifiers(method)
                        + method.getReturnType().getTypeName()
                        + " "
                        + method.getName()
                        + parameters(method)),
        visible(owner.getDeclaredFields())
            .map(
                field ->
                    modifiers(field)
                        + field.getType().getTypeName()
                        + " "
                        + field.getName()
                        + constant(field)));
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
  }

  private static String modifiers(Member member) {
    return Modifier.toString(
            member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
        + " ";
  }

  private static String parameters(Executable executable) {
    return Stream.of(executable.getParameterTypes())
        .map(Class::getTypeName)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The compiler copies a constant's value into the code that uses it. */
  private static String constant(Field field) {
    boolean copied = field.getType().isPrimitive() || field.getType() == String.class;
    if (!copied || !Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) {
      return "";
    }
    try {
      return " = " + field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The jar or folder from which a class was loaded. */
  static Path origin(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static List<String> classNames(Path origin) throws IOException {
    try (FileSystem jar = Files.isDirectory(origin) ? null : FileSystems.newFileSystem(origin)) {
      Path root = jar == null ? origin : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .map(file -> root.relativize(file).toString())
            .filter(name -> name.endsWith(".class"))
            .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
            .toList();
      }
    }
  }
}
