package io.geodesica;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reference cases, whose figures come from an independent solver. */
public final class Cases {
  public record Case(ManifoldDefinition definition, TextTable points, JsonObject expected) {
    public double[] figures(String key) {
      return new Gson().fromJson(expected.get(key), double[].class);
    }

    public double[][] directions(String key) {
      return new Gson().fromJson(expected.get(key), double[][].class);
    }
  }

  private Cases() {}

  public static Case read(String name) {
    Path folder = Path.of("src/test/resources/cases", name);
    try {
      return new Case(
          ManifoldDefinition.parse(Files.readString(folder.resolve("space.manifold"))),
          TextTable.of(Files.readString(folder.resolve("points.csv"))),
          JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
              .getAsJsonObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A table of the hard cases, each of which stands for a kind of fault. */
  public static TextTable hardTable(String file) {
    try {
      return TextTable.of(Files.readString(Path.of("src/test/resources/cases/hard", file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A definition of the hard cases, by its file's name without the ending. */
  public static ManifoldDefinition hardDefinition(String name) {
    try {
      return ManifoldDefinition.parse(
          Files.readString(Path.of("src/test/resources/cases/hard", name + ".manifold")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
