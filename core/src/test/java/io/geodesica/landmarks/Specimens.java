package io.geodesica.landmarks;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.Table;
import io.geodesica.landmarks.files.LandmarkReader;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.landmarks.files.ReaderSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What Landmark Reader gives, as cells. */
public record Specimens(Results results) {
  public static Specimens read(String name, String text) {
    return read(Map.of(name, text), ReaderSettings.DEFAULT);
  }

  /** Reads texts in the order of their files' names. */
  static Specimens read(Map<String, String> texts, ReaderSettings settings) {
    List<Path> files = texts.keySet().stream().sorted().map(Path::of).toList();
    var table =
        LandmarkReader.read(files, file -> texts.get(file.toString()), settings, Host.plain(1));
    return new Specimens(new Results(table.outcome(), Table.empty()));
  }

  public static Specimens read(Table table, LongForm form) {
    return new Specimens(new Results(form.read(table).outcome(), table));
  }

  /** The text of a file as its owner saved it; skips the test if it is not beside the project. */
  static String asSaved(String name) {
    Path file = Path.of("../../shared/data/as-saved", name);
    assumeTrue(Files.exists(file), "The measured data are not in ../shared/data");
    return text(file);
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  TextTable table() {
    return new TextTable(
        results.names("landmarks"),
        results.cells("landmarks").stream()
            .map(row -> row.stream().map(cell -> Objects.toString(cell, "")).toList())
            .toList());
  }

  /** With NaN for a missing cell. */
  double[][] coordinates() {
    TextTable table = table();
    return table.numbers(
        table.header().stream().filter(name -> name.matches("[xyz]\\d+")).toList());
  }

  List<Object> column(String name) {
    return results.column("landmarks", name);
  }

  List<String> warnings() {
    return results.warnings();
  }
}
