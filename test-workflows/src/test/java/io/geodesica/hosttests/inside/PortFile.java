package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortUtil;

/** A port as Model Writer stores it: a zip file that holds the plugin's two zip files. */
record PortFile(Map<String, byte[]> entries) {
  static final String SPEC = "objectSpec.file";
  static final String OBJECT = "object.file";

  static PortFile of(PortObject port) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThatNoException()
        .isThrownBy(() -> PortUtil.writeObjectToStream(port, bytes, new ExecutionMonitor()));
    return new PortFile(unzip(bytes.toByteArray()));
  }

  /** Reads it as Model Reader does. */
  PortObject read() throws Exception {
    return PortUtil.readObjectFromStream(
        new ByteArrayInputStream(zip(entries)), new ExecutionMonitor());
  }

  /** What the plugin wrote, by {@code part/entry}. */
  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String part : List.of(SPEC, OBJECT)) {
      unzip(entries.get(part))
          .forEach(
              (name, bytes) ->
                  texts.put(part + "/" + name, new String(bytes, StandardCharsets.UTF_8)));
    }
    return texts;
  }

  /** A copy with one of the plugin's texts replaced, or left out if the new one is null. */
  PortFile with(String part, String name, String text) throws IOException {
    Map<String, byte[]> changed = new LinkedHashMap<>(entries);
    changed.put(part, replaced(entries.get(part), name, text));
    return new PortFile(changed);
  }

  /** The same for one of the plugin's zip files. */
  static byte[] replaced(byte[] zip, String name, String text) throws IOException {
    Map<String, byte[]> inner = unzip(zip);
    assertThat(inner).containsKey(name);
    inner.compute(name, (key, old) -> text == null ? null : text.getBytes(StandardCharsets.UTF_8));
    return zip(inner);
  }

  private static Map<String, byte[]> unzip(byte[] zip) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
