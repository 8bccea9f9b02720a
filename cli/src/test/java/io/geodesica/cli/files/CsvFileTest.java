package io.geodesica.cli.files;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Column;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
  private static final List<String> XY = List.of("x", "y");
  private static final double[][] CLEAN = {{0.5, -2}, {1.25, 3}};

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n0.5,-2\n1.25,3",
        "x,y\r\n0.5,-2\r\n1.25,3\r\n",
        "x,y\r0.5,-2\r1.25,3\r",
        "x;y\n0.5;-2\n1.25;3\n",
        "x;y\n0,5;-2,0\n1,25;3,0\n",
        "x\ty\n0,5\t-2\n1,25\t3\n",
        "x|y\n0.5|-2\n1.25|3\n",
        "x,y\n\"0,5\",-2\n\"1,25\",3\n",
        "\"x\", \"y\"\n\"0.5\", \"-2\" \n\"1.25\", \"3\"\n",
        " x , y\u00A0\n 0.5 , \u22122 \n1.25,+3\n",
        "\n\nx,y\n\n0.5,-2\n  \n1.25,3\n,\n,\n",
        "x,y,\n0.5,-2,\n1.25,3,\n",
        "x,y\n0.5,-2,\n1.25,3,,\n",
        "sep=;\nx;y\n0,5;-2\n1,25;3\n",
        "# measured\nx,y\n0.5,-2\n# again\n1.25,3\n",
        "# x,y\n0.5,-2\n1.25,3\n",
        "x y\n0.5 -2\n1.25 3\n",
        "x y\n0,5 -2\n1,25 3\n",
        "   x     y \r\n 0.5    -2\r\n1.25 \t  3  \r\n",
        "\"x\" \"y\"\n0.5 -2\n1.25 3\n",
        "x\t\ty\n0.5\t\t-2\n1.25\t3\n",
        "# run 7 of 12, 3 points\n# x y\n0.5 -2\n# 1 more\n1.25 3\n",
        "#x y\n0.5 -2\n1.25 3\n",
        "# x, y\n0.5 -2\n1.25 3\n",
        "# x y\n0.5,-2\n1.25,3\n",
        "#\tx\ty\n0.5\t-2\n1.25\t3\n",
        "% x y\n0.5 -2\n1.25 3\n",
        "x,y\n50%,-2\n125 %,3\n",
        "x,y\n0.5,(2)\n1.25,3\n",
        "x;y\n0,5;2,0-\n1,25;3\n",
        "x,y\n０．５,－２\n1.25,３\n",
        "x y\n0.5D+00 -0.2D+01\n1.25 3\n"
      })
  void readsTheCleanFilesTableWithoutAWord(String text) {
    CsvTable table = parse(text);

    assertThat(table.columns()).extracting(Column::name).isEqualTo(XY);
    assertThat(table.numbers(XY)).isDeepEqualTo(CLEAN);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Survey\nx,y\n0.5,-2\n1.25,3\n",
        "Survey 2024;\n;\nx;y\n0,5;-2\n1,25;3\n",
        "Survey, north\nx;y\n0,5;-2\n1,25;3\n"
      })
  void passesOverATitleAndSaysSo(String text) {
    assertThat(parse(text).numbers(XY)).isDeepEqualTo(CLEAN);
    assertThat(warnings).singleElement().asString().contains("line 1", "title");
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments(" \n\n", "is empty"),
        arguments("0,1\n0.5,-2\n1.25,3\n", "line 1 has whole numbers that could be the column"),
        arguments(",0,1,2\n0,4,5,6\n1,7,8,9\n", "--header-line 0"),
        arguments("site,2020\noak,0.5\nelm,3.5\n", "--header-line 1"),
        arguments("site name x y\noak 0.5 -2\nelm 1 3\n", "line 1 has 4 names above 3 columns"),
        arguments("x y z\n1 2 3\n4   6\n7 8 9\n1 1 1\n", "line 3 has 2 of 3 cells"),
        arguments("x,y\nmm,mm\n0.5,-2\n", "lines 1 and 2 could both be the column names"),
        arguments("x,x\n0.5,-2\n", "two columns are named 'x'"),
        arguments("x,y\n1,2\n3,4\n0,5,2\n", "line 4 has 3 cells, but the header has 2"),
        arguments("x,y\n0,5,2,5\n1,5,3,5\n", "line 2 has 4 cells, but the header has 2"),
        arguments("x,y\n1,\"oak\n2,elm\n3,ash\n", "line 2 has a quote"),
        arguments("x,y\n1,a\n2,\"oak\n3,\"elm\"\n", "line 3 has a quote"),
        arguments("\"x\"z,y\n1,2\n", "line 1 has a quote"),
        arguments("x,y\n0.5,\"1,234\"\n", "line 2, column 'y': 1,234 could have decimals or"),
        arguments("x;y\n0,5;1.234\n", "1.234 could have decimals or thousands"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesTheCause(String text, String cause) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> parse(text).numbers(XY))
        .withMessageContainingAll("data.csv", cause);
  }

  @Test
  void otherNumbersShowWhatAnAmbiguousOneMeans() {
    assertThat(parse("x;y\n0.5;1.234\n").numbers(XY)[0]).containsExactly(0.5, 1.234);
    assertThat(parse("x\ty\n0,5\t1,234\n").numbers(XY)[0]).containsExactly(0.5, 1.234);
  }

  @Test
  void optionsSettleWhatCannotBeDetected() {
    var options = new CsvOptions(' ', ',', 2, List.of());

    CsvTable table = open("a b\nx y\n1.234 1,234\n", options).table();

    assertThat(table.numbers(XY)).isDeepEqualTo(new double[][] {{1234, 1.234}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,-2\n1.25,3\n",
        "0.5, -2\n1.25, 3\n",
        "0.5 -2\n1.25 3\n",
        "0,5 -2,0\n1,25 3,0\n",
        "0,5;-2\n1,25;3\n",
        "# Unit normals of a fault.\n0.5 -2\n1.25 3\n"
      })
  void aFileWithoutNamesKeepsItsFirstRow(String text) {
    assertThat(parse(text).isNameless()).isTrue();
    assertThat(parse(text).numbers(List.of("Column 1", "Column 2"))).isDeepEqualTo(CLEAN);
    assertThat(open(text, new CsvOptions(null, null, null, XY)).table().numbers(XY))
        .isDeepEqualTo(CLEAN);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"x\" \"y\"\n\"1\" 0.5 -2\n\"2\" 1.25 3\n",
        "# x y\n1 0.5 -2\n2 1.25 3\n",
        "site x y\n\"New  York\" 0.5 -2\nOslo 1.25 3\n",
        "site,x,y\nNew York,0.5,-2\nSan Juan,1.25,3\n",
        "site\tx\ty\nplot 1\t0.5\t-2\nplot 2\t1.25\t3\n",
        "site x y\n12°30'15\"S 0.5 -2\nb 1.25 3\n",
        "site x y\n 0.5 -2\nb 1.25 3\n",
        "t [s] x y\n0.1 0.5 -2\n0.2 1.25 3\n"
      })
  void aFirstColumnOfLabelsShiftsNothing(String text) {
    assertThat(parse(text).columns()).hasSize(3);
    assertThat(parse(text).numbers(XY)).isDeepEqualTo(CLEAN);
  }

  @Test
  void oneColumnMayGroupItsDigitsWithBlanks() {
    assertThat(parse("x\n1 234\n5 678\n").numbers(List.of("x")))
        .isDeepEqualTo(new double[][] {{1234}, {5678}});
  }

  @Test
  void oneColumnMayHaveDecimalCommas() {
    assertThat(parse("x\n0,5\n1,25\n").numbers(List.of("x")))
        .isDeepEqualTo(new double[][] {{0.5}, {1.25}});
  }

  @Test
  void missingCellsAndStrayWordsCostOnlyTheirRows() {
    CsvTable table = parse("x,y\n#N/A,#N/A\n1,-Inf\noops,2\n3\n1e999,4\n");

    assertThat(table.columns()).allMatch(Column::isNumeric);
    assertThat(table.numbers(XY))
        .isEqualTo(new double[][] {{NaN, NaN}, {1, NaN}, {NaN, 2}, {3, NaN}, {NaN, 4}});
    assertThat(warnings).singleElement().asString().contains("line 5", "fewer cells");
  }

  @Test
  void aLastRowOfTotalsGetsAWarning() {
    assertThat(parse("site,x\na,1\nb,2\nTotal,3\n").rowCount()).isEqualTo(3);
    assertThat(warnings).singleElement().asString().contains("line 4", "total");
  }

  @Test
  void chunksAreReadAsTheWholeFileDecides() throws IOException {
    CsvFile.Survey file =
        open("Title\nx\ty\nNA\t1,250\n\nNA\t2\n3\t0,5\n", CsvOptions.DETECT).survey();
    List<String> rows = new ArrayList<>();

    file.forEachChunk(
        2,
        chunk -> {
          assertThat(chunk.columns()).allMatch(Column::isNumeric);
          rows.add(chunk.rowName(0) + ": " + Arrays.deepToString(chunk.numbers(XY)));
        });

    assertThat(rows).containsExactly("line 3: [[NaN, 1.25], [NaN, 2.0]]", "line 6: [[3.0, 0.5]]");
    assertThat(file.rowCount()).isEqualTo(3);
    assertThat(warnings).singleElement().asString().contains("line 1", "title");
  }

  @Test
  void rowsAreNamedByTheirLineInTheFile() {
    CsvTable table = parse("note,x\n\n\"two\nlines\",1\n#7,2\n");

    assertThat(List.of(table.rowName(0), table.rowName(1))).containsExactly("line 3", "line 5");
  }

  @Test
  void onlyABlankLabelIsMissing() {
    CsvTable table = parse(",country,x\n0, NA,1\n1,,2\n2,ZA,3\n");

    assertThat(table.columns())
        .containsExactly(
            new Column("Column 1", Column.Type.NUMBER),
            new Column("country", Column.Type.TEXT),
            new Column("x", Column.Type.NUMBER));
    assertThat(table.labels("country")).containsExactly("NA", null, "ZA");
  }

  @Test
  void anEmptyCellBetweenTabsIsNotPadding() {
    assertThat(parse("x\tnote\ty\n1\t\t\"2\"\n3\t \"a\"\t4\n").numbers(XY))
        .isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
  }

  private CsvTable parse(String text) {
    return open(text, CsvOptions.DETECT).table();
  }

  private CsvFile open(String text, CsvOptions options) {
    try {
      TextFile.Bytes bytes = () -> new ByteArrayInputStream(text.getBytes(UTF_8));
      return new CsvFile(
          TextFile.open(Path.of("data.csv"), bytes, null, warnings::add),
          options,
          Host.plain(2),
          warnings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
