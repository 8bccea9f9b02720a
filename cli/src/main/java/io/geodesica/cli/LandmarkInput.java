package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.cli.files.ChunkedTable;
import io.geodesica.cli.files.CsvFile;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.SpecimenRows;
import io.geodesica.cli.files.TextFile;
import io.geodesica.landmarks.files.LandmarkFiles;
import io.geodesica.landmarks.files.LandmarkFormat;
import io.geodesica.landmarks.files.LandmarkReader;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.landmarks.files.ReaderSettings;
import io.geodesica.landmarks.files.SpecimenTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.format.Landmarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads an input that may be a landmark file, a folder of such, or a table in long form.
 *
 * @param wantsShapes whether a table with one landmark a row is turned into one of specimens
 */
record LandmarkInput(
    InputFiles files, ReaderSettings settings, LongForm longForm, boolean wantsShapes) {
  /** The specimens, and the table in long form from which their labels are copied, if any. */
  record Specimens(SpecimenTable table, CsvTable source) {}

  static LandmarkInput of(InputFiles files, ManifoldDefinition definition) {
    boolean shapes = definition.manifold().format() instanceof Landmarks;
    return new LandmarkInput(files, ReaderSettings.of(definition), LongForm.GUESSED, shapes);
  }

  /** The rows. From here on, the options that name columns spell them as these do. */
  CsvTable table(Path path) {
    return files.matched(
        read(
            List.of(path),
            Host.plain(1),
            specimens -> rows(specimens, path),
            csv -> turnedIfLong(csv.table(), path)));
  }

  /** The same in constant memory, unless the specimens have to be gathered. */
  ChunkedTable chunks(Path path) {
    return read(
        List.of(path),
        Host.plain(1),
        specimens -> ChunkedTable.of(rows(specimens, path)),
        csv -> {
          CsvFile.Survey survey = csv.survey();
          return wantsShapes && LongForm.fits(survey.columns())
              ? ChunkedTable.of(turnedIfLong(csv.table(), path))
              : survey;
        });
  }

  Specimens specimens(List<Path> paths, Host host) {
    return read(paths, host, specimens -> specimens, csv -> turned(csv.table()));
  }

  private <T> T read(
      List<Path> paths, Host host, Function<Specimens, T> ofFiles, Function<CsvFile, T> ofTable) {
    Path first = paths.get(0);
    // A pipe can be opened only once.
    Optional<TextFile> only =
        paths.size() > 1 || Files.isDirectory(first)
            ? Optional.empty()
            : Optional.of(files.input(first));
    if (only.isPresent()
        && LandmarkFormat.of(first.toString(), only.get().start(LandmarkFormat.TELLING_LENGTH))
            .isEmpty()) {
      return ofTable.apply(files.csv(only.get()));
    }
    SpecimenTable table =
        LandmarkReader.read(
            paths.stream().flatMap(path -> listed(path).stream()).toList(),
            path -> only.orElseGet(() -> files.input(path)).start(LandmarkFiles.LONGEST + 1),
            settings,
            host);
    return ofFiles.apply(new Specimens(table, CsvTable.NONE));
  }

  private CsvTable turnedIfLong(CsvTable table, Path path) {
    boolean named = longForm.landmark() != null;
    return wantsShapes && (named || LongForm.fits(table.columns()))
        ? rows(turned(table), path)
        : table;
  }

  private Specimens turned(CsvTable table) {
    return new Specimens(longForm.read(table), table);
  }

  private CsvTable rows(Specimens specimens, Path path) {
    specimens.table.warnings().forEach(files::warn);
    files.wireframe = specimens.table.wireframe();
    return SpecimenRows.of(specimens.table, path, specimens.source);
  }

  private static List<Path> listed(Path path) {
    try {
      return Files.isDirectory(path) ? LandmarkFiles.in(path) : List.of(path);
    } catch (IOException e) {
      throw new BadInputException("Cannot list the folder " + path + ". Check its permissions.", e);
    }
  }
}
