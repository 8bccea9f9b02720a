package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.numerics.Work;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** The folder of results. Earlier files are replaced only when all the new ones are complete. */
public final class OutputFolder {
  private final Path folder;

  /** What goes into one file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  public OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Refuses, before any long work, a folder that cannot take these files or would lose an input.
   */
  public void check(Collection<String> names, Collection<Path> inputs) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw unusable(existing + " is a file, not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw unusable("There is no permission to write in " + existing);
    }
    for (String name : names) {
      Path file = folder.resolve(name);
      for (Path input : inputs) {
        if (Files.exists(file) && Files.isSameFile(file, input)) {
          throw unusable("The result " + name + " would replace the input " + input);
        }
      }
    }
  }

  /** Writes the files, several at once, to a hidden folder and then moves them into place. */
  public void write(Map<String, Content> files, Host host) throws IOException {
    for (String name : files.keySet()) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw unusable(folder.resolve(name) + " is a folder, so no result can take that name");
      }
    }
    try {
      Path drafts = open();
      try {
        List<Map.Entry<String, Content>> all = List.copyOf(files.entrySet());
        Work.of(host)
            .forEach(
                all.size(), i -> draft(all.get(i).getValue(), drafts.resolve(all.get(i).getKey())));
        publish(drafts, files.keySet());
      } finally {
        discard(drafts);
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  private static void draft(Content content, Path file) {
    try {
      content.writeTo(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The hook comes first, and waits for this, so that Ctrl-C cannot leave the folder behind. */
  private synchronized Path open() throws IOException {
    Path drafts = folder.resolve(".geodesica-" + Long.toHexString(new Random().nextLong()));
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(drafts)));
    } catch (IllegalStateException e) {
      throw new InterruptedIOException("the command was interrupted");
    }
    return Files.createDirectories(drafts);
  }

  /**
   * Synchronized with {@link #discard}, so that Ctrl-C comes before all the moves or after them.
   */
  private synchronized void publish(Path drafts, Collection<String> names) throws IOException {
    for (String name : names) {
      Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private synchronized void discard(Path drafts) {
    try (Stream<Path> files = Files.list(drafts)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
      Files.delete(drafts);
    } catch (DirectoryNotEmptyException e) {
      // The interrupted thread has begun its next file.
      discard(drafts);
    } catch (IOException e) {
      // Gone already, or a hidden leftover that matters less than the outcome being reported.
    }
  }

  private IOException failure(IOException cause) {
    return new IOException(
        "Cannot write to " + folder + ": " + FileErrors.reason(cause) + ".", cause);
  }

  private static BadInputException unusable(String reason) {
    return new BadInputException(reason + ". Choose another folder with --out.");
  }
}
