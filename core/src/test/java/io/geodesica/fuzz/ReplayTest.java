package io.geodesica.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives the fuzzer's starting points and findings to every parser. */
class ReplayTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> kept = Files.walk(Path.of("src/test/resources/fuzz"));
        Stream<Path> frozen = Files.walk(Path.of("src/test/resources/formats"))) {
      return Stream.concat(kept, frozen).filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isRefusedOrUsable(Path input) throws IOException {
    byte[] bytes = Files.readAllBytes(input);
    for (Target target : Target.values()) {
      assertThatNoException().as(target.name()).isThrownBy(() -> target.accept(bytes));
    }
  }
}
