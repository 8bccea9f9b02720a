package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.hosttests.Signatures;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds knime-api and the plugin to the real classes. */
class SignatureChecks {
  @Test
  void everyDeclaredSignatureExists() throws IOException {
    List<String> declared = declared();
    Set<String> real =
        typeNames(declared).flatMap(SignatureChecks::offered).collect(Collectors.toSet());
    assertThat(declared.stream().filter(line -> !real.contains(line)))
        .as("signatures that this KNIME lacks")
        .isEmpty();
    Files.writeString(
        Path.of(System.getProperty("geodesica.confirmed")), String.join("\n", declared) + "\n");
  }

  /** knime-api cannot show an element without a default that it leaves out. */
  @Test
  void everyRequiredAnnotationElementIsDeclared() throws Exception {
    List<String> declared = declared();
    for (String name :
        typeNames(declared.stream().filter(line -> line.contains(": annotation")).toList())
            .toList()) {
      for (Method element : Plugin.bundle().loadClass(name).getDeclaredMethods()) {
        if (element.getDefaultValue() == null) {
          assertThat(declared.stream().filter(line -> line.startsWith(name + ":")))
              .anyMatch(line -> line.endsWith(" " + element.getName() + "()"));
        }
      }
    }
  }

  private static List<String> declared() throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("geodesica.declared")));
  }

  private static Stream<String> typeNames(List<String> lines) {
    return lines.stream().map(line -> line.substring(0, line.indexOf(':'))).distinct();
  }

  /** Loading through the plugin also shows that KNIME exports the type to it. */
  private static Stream<String> offered(String typeName) {
    try {
      return Signatures.offered(Plugin.bundle().loadClass(typeName));
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  /** knime-api cannot show an abstract method that it leaves out. */
  @Test
  void pluginImplementsEveryAbstractMethod() {
    List<Class<?>> classes = Plugin.classes(Plugin.bundle(), Plugin.NAME, "*");
    assertThat(classes).isNotEmpty();
    for (Class<?> type : classes) {
      if (!Modifier.isAbstract(type.getModifiers())) {
        List<Method> methods =
            Signatures.lineage(type)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .toList();
        Set<String> implemented =
            Stream.concat(methods.stream(), Stream.of(Object.class.getMethods()))
                .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                .map(SignatureChecks::key)
                .collect(Collectors.toSet());
        assertThat(
                methods.stream()
                    .map(SignatureChecks::key)
                    .filter(key -> !implemented.contains(key)))
            .as(type.getName())
            .isEmpty();
      }
    }
  }

  private static String key(Method method) {
    return method.getName() + List.of(method.getParameterTypes());
  }
}
