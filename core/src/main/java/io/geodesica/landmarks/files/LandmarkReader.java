package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.numerics.Work;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads landmark files of any formats into one table, in their order. */
public final class LandmarkReader {
  static final String FILE = "File";

  private static final String KINDS = "TPS, NTS, Morphologika or Slicer";

  private final Contents contents;
  private final Work work;
  private final boolean severalFiles;
  private final Set<Path> stems = new HashSet<>();

  private LandmarkReader(ReaderSettings settings, boolean severalFiles, Host host) {
    contents = new Contents(settings);
    work = Work.of(host);
    this.severalFiles = severalFiles;
  }

  /**
   * Reads the files, of which there is at least one.
   *
   * @param texts gives a file's text, in the encodings that the host knows
   */
  public static SpecimenTable read(
      List<Path> files, Function<Path, String> texts, ReaderSettings settings, Host host) {
    LandmarkReader reader = new LandmarkReader(settings, files.size() > 1, host);
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      host.progress((double) i / files.size(), "Reading " + LandmarkFiles.name(file));
      reader.read(file, texts.apply(file));
    }
    if (reader.contents.specimens.stream().allMatch(specimen -> specimen.points() == 0)) {
      throw new BadInputException(
          "%s%s no landmarks. Choose %s files that have some."
              .formatted(files.get(0), files.size() > 1 ? " and the others have" : " has", KINDS));
    }
    return new Collation(reader.contents).table();
  }

  private void read(Path file, String text) {
    work.checkCancelled();
    if (text.length() > LandmarkFiles.LONGEST) {
      throw LandmarkFiles.tooLong(file);
    }
    String name = file.toString();
    Optional<LandmarkFormat> format = LandmarkFormat.of(name, text);
    if (format.isEmpty() && !severalFiles) {
      throw new BadInputException(
          "%s is no %s file. If it is a table with one landmark a row, give that table as the input."
              .formatted(name, KINDS));
    }
    if (format.isEmpty()) {
      contents.remark(name, "passed over, as it is no " + KINDS + " file.");
      return;
    }
    int first = contents.specimens.size();
    switch (format.get()) {
      case TPS -> Tps.read(new Lines(name, text, work), contents);
      case NTS -> Nts.read(new Lines(name, text, work), contents);
      case MORPHOLOGIKA -> Morphologika.read(name, new Lines(name, text, work), contents);
      case SLICER_FIDUCIALS -> SlicerFiducials.read(name, new Lines(name, text, work), contents);
      case SLICER_MARKUPS -> SlicerMarkups.read(name, text, contents);
    }
    identify(contents.specimens.subList(first, contents.specimens.size()), file);
    if (!stems.add(file.resolveSibling(LandmarkFiles.stem(file)))) {
      contents.remark(
          name, "another file has this name, but for its ending. If it is a copy, remove one.");
    }
  }

  /** A specimen without an ID is named for its file if it is alone there, and else by its place. */
  private void identify(List<Specimen> specimens, Path file) {
    for (int i = 0; i < specimens.size(); i++) {
      Specimen specimen = specimens.get(i);
      String standIn = specimens.size() == 1 ? LandmarkFiles.stem(file) : String.valueOf(i + 1);
      Map<String, String> labels = new LinkedHashMap<>(specimen.labels());
      if (severalFiles) {
        labels.putIfAbsent(FILE, LandmarkFiles.name(file));
      }
      specimens.set(
          i, specimen.identified(specimen.id().isEmpty() ? standIn : specimen.id(), labels));
    }
  }
}
