package io.geodesica.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of many runs, which are read and written on several threads. */
class LargeFileTest {
  private static final int ROWS = 60_000;
  private static final int ODD_ROW = 45_000;
  private static final Layout LAYOUT =
      new Layout("t", Layout.Rows.INPUT, Map.of(), List.of(new Column("n", Column.Type.NUMBER)));

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,    | LF   | plain       | plain       | false
          ,    | CRLF | Zürich      | Zürich      | true
          ,    | CR   | "quoted"    | quoted      | true
          ;    | LF   | a,b         | "a,b"       | true
          ,    | CRLF | "a ""b"" c" | "a ""b"" c" | true
          ' '  | LF   | =1+1        | '''=1+1'    | false
          """)
  void everyRowKeepsItsLineAndItsCells(
      String separator, String ending, String label, String written, boolean onDisk)
      throws IOException {
    String lineEnd = ending.replace("CR", "\r").replace("LF", "\n");
    String text = "id,x,y\n" + rows(row -> line(row, "@") + "\n");
    CsvTable table =
        read(text.replace(",", separator).replace("\n", lineEnd).replace("@", label), onDisk);

    double[][] numbers = table.numbers(List.of("y", "x"));
    assertThat(IntStream.range(0, ROWS))
        .allMatch(row -> numbers[row][0] == -row && numbers[row][1] == row + 0.25)
        .allMatch(row -> table.rowName(row).equals("line " + (row + 2)));
    assertThat(table.labels("id")).hasSize(ROWS).endsWith("r" + (ROWS - 1));
    assertThat(written(table, Host.plain(3)))
        .isEqualTo("id,x,y,n\n" + rows(row -> line(row, written) + "," + row + ".5\n"));
  }

  @Test
  void aFileThatChangesIsNotMixedWithItsResults() throws IOException {
    String text = "id,x,y\n" + rows(row -> line(row, "old") + "\n");
    CsvTable table = read(text, true);
    Files.writeString(folder.resolve("in.csv"), text.replace("old", "new"));

    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> written(table, Host.plain(2)))
        .withMessageContaining("in.csv was changed while the command ran");
  }

  @Test
  void eachReadingGivesRowsOfItsOwn() throws IOException {
    CsvTable table = read("x,y\n" + rows(row -> row + ",0.1234567890123456789\n") + "7\n", true);
    for (int reading = 0; reading < 2; reading++) {
      assertThat(table.numbers(List.of("x"))[ODD_ROW]).containsExactly(ODD_ROW);
      double[][] numbers = table.numbers(List.of("x", "y"));
      assertThat(numbers[ODD_ROW])
          .containsExactly(ODD_ROW, Double.parseDouble("0.1234567890123456789"));
      assertThat(numbers[ROWS]).containsExactly(7, Double.NaN);
      numbers[ODD_ROW][0] = -1;
    }
  }

  @Test
  void aNumberThatMayHaveThousandsIsRefusedInAFileOnDisk() throws IOException {
    CsvTable table = read("x;y\n" + rows(row -> row == ODD_ROW ? "1.234;0\n" : "0,5;0\n"), true);

    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> table.numbers(List.of("x", "y")))
        .withMessageContaining("line " + (ODD_ROW + 2) + ", column 'x': 1.234 could have");
  }

  @Test
  void theFirstOfSeveralBadLinesIsNamed() {
    String text = "x,y\n" + rows(row -> row < ODD_ROW ? "0.12345,0.6789\n" : "1,2,3,4,5,6,7,8\n");

    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> read(text, false))
        .withMessageContaining("line " + (ODD_ROW + 2) + " has 8 cells");
  }

  @Test
  void aLineMayBeLongerThanARun() throws IOException {
    String cells = rows(column -> column + ".0625,");
    CsvTable table = read(rows(column -> "c" + column + ",") + "\n" + cells + "\n" + cells, true);

    assertThat(table.columns()).hasSize(ROWS);
    assertThat(table.numbers(List.of("c0", "c59999")))
        .isDeepEqualTo(new double[][] {{0.0625, 59999.0625}, {0.0625, 59999.0625}});
  }

  @Test
  void writingStopsWhenCancelled() throws IOException {
    CsvTable table = read("id,x,y\n" + rows(row -> line(row, "a") + "\n"), false);
    Host cancelled =
        new Host() {
          @Override
          public int threads() {
            return 2;
          }

          @Override
          public void execute(Runnable helper) {}

          @Override
          public void progress(double fraction, String activity) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };

    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> written(table, cancelled));
  }

  private static String line(int row, String oddLabel) {
    return (row == ODD_ROW ? oddLabel : "r" + row) + "," + row + ".250000," + -row;
  }

  private static String rows(IntFunction<String> line) {
    return IntStream.range(0, ROWS).mapToObj(line).collect(Collectors.joining());
  }

  private CsvTable read(String text, boolean onDisk) throws IOException {
    Path path = Files.writeString(folder.resolve("in.csv"), text);
    TextFile file = TextFile.open(path, null, warning -> {});
    file.staysOnDisk = onDisk;
    return new CsvFile(file, CsvOptions.DETECT, Host.plain(3), warning -> {}).table();
  }

  private String written(CsvTable table, Host host) throws IOException {
    ResultTable result = new ResultTable(LAYOUT, ROWS, (sink, row) -> sink.number(row + 0.5));
    ResultWriter.write(result, table, folder.resolve("out.csv"), host);
    return Files.readString(folder.resolve("out.csv"));
  }
}
