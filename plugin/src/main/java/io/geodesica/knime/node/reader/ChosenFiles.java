package io.geodesica.knime.node.reader;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.landmarks.files.LandmarkFiles;
import io.geodesica.landmarks.files.LandmarkReader;
import io.geodesica.landmarks.files.ReaderSettings;
import io.geodesica.landmarks.files.SpecimenTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;

/**
 * The files that the dialog points to, on any of KNIME's file systems.
 *
 * @param wholeFolder whether a file stands for all landmark files beside it
 */
record ChosenFiles(FSLocation location, boolean wholeFolder, ReaderSettings settings) {
  /** KNIME waits while a node is configured, so a preview takes no more than a moment's reading. */
  private static final long MOST_PREVIEWED_BYTES = 4 << 20;

  private static final Set<String> NEARBY = Set.of("LOCAL", "RELATIVE");

  private interface Reading<T> {
    T of(List<Path> files) throws IOException;
  }

  ChosenFiles {
    if (location.getPath().isBlank()) {
      throw new BadInputException(
          "No file is chosen. Choose one, or connect a table with one landmark a row.");
    }
  }

  SpecimenTable read(Host host) {
    return open(files -> read(files, host));
  }

  /** Empty if the files are large, or on a server. */
  Optional<SpecimenTable> preview() {
    if (!NEARBY.contains(location.getFileSystemCategory())) {
      return Optional.empty();
    }
    return open(
        files -> {
          long bytes = 0;
          for (Path file : files) {
            bytes += Files.size(file);
          }
          return bytes > MOST_PREVIEWED_BYTES
              ? Optional.empty()
              : Optional.of(read(files, Host.plain(1)));
        });
  }

  private SpecimenTable read(List<Path> files, Host host) {
    return LandmarkReader.read(files, ChosenFiles::text, settings, host);
  }

  private <T> T open(Reading<T> reading) {
    try (FSPathProviderFactory system =
            FSPathProviderFactory.newFactory(Optional.empty(), location);
        FSPathProvider provider = system.create(location)) {
      Path path = provider.getPath();
      if (Files.isDirectory(path)) {
        return reading.of(LandmarkFiles.in(path));
      }
      Path folder = Objects.requireNonNullElse(path.getParent(), path.getFileSystem().getPath("."));
      return reading.of(wholeFolder ? LandmarkFiles.in(folder) : List.of(path));
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  private static String text(Path file) {
    try {
      return LandmarkFiles.text(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private BadInputException unreadable(Exception cause) {
    String reason = cause instanceof NoSuchFileException ? "it does not exist" : cause.getMessage();
    return new BadInputException(
        "Cannot read %s: %s. Check the path.".formatted(location.getPath(), reason), cause);
  }
}
