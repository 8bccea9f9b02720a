package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.geodesica.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx file as CSV, with a line for each row, so that all else is read alike. */
final class Workbook {
  private static final int MOST_BYTES = 1 << 30;

  /** What a number's format says literally, such as "days", or in brackets, such as [Red]. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private static final Pattern DATE = Pattern.compile("(?i).*(yy|dd|mmm).*");

  private Workbook() {}

  /** The sheet with this name in any letter case, or else the first. */
  static byte[] csv(String file, TextFile.Bytes bytes, @Nullable String name) {
    ReadingOptions options =
        new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true);
    try (InputStream stream = bytes.open();
        ReadableWorkbook book = new ReadableWorkbook(stream, options);
        Stream<Row> rows = sheet(file, book.getSheets().toList(), name).openStream()) {
      return csv(file, rows.iterator());
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library has no one exception for a damaged file.
      throw new BadInputException(
          file + " is no readable .xlsx workbook. Save it as one or as CSV, or unpack it.", e);
    }
  }

  private static Sheet sheet(String file, List<Sheet> sheets, @Nullable String name) {
    return sheets.stream()
        .filter(sheet -> name == null || sheet.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has no sheet '%s'. Give --sheet one of %s."
                        .formatted(
                            file,
                            name,
                            sheets.stream()
                                .map(sheet -> "'" + sheet.getName() + "'")
                                .collect(joining(", ")))));
  }

  private static byte[] csv(String file, Iterator<Row> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(bytes, UTF_8))) {
      int width = 0;
      for (int line = 1; rows.hasNext(); line++) {
        Row row = rows.next();
        for (; line < row.getRowNum() && bytes.size() <= MOST_BYTES; line++) {
          csv.writeRecord("");
        }
        // A sheet leaves out the empty cells at the end of a row.
        width = Math.max(width, row.getCellCount());
        String[] cells = new String[width];
        for (int c = 0; c < width; c++) {
          cells[c] = row.getOptionalCell(c).map(Workbook::text).orElse("");
        }
        csv.writeRecord(cells);
        if (bytes.size() > MOST_BYTES) {
          throw new BadInputException(file + " holds more than 1 GB of text. Save it as CSV.");
        }
      }
    }
    return bytes.toByteArray();
  }

  /** A formula gives the value that was saved with it. */
  private static String text(Cell cell) {
    if (cell.getType() == CellType.NUMBER && isDate(cell)) {
      LocalDateTime time = cell.asDate();
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate().toString()
          : time.toString();
    }
    return cell.getText().replaceAll("\\R", " ");
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && DATE.matcher(LITERALS.matcher(format).replaceAll("")).matches();
  }
}
