package io.geodesica.report.page;

import static java.util.stream.Collectors.joining;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.rows.TableColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A wireframe: pairs of landmarks, which count from 1. */
public final class Links {
  private Links() {}

  /** Reads chains such as {@code 1-2-3-1, 4-5}, or {@code none}. */
  public static List<int[]> parse(String text) {
    List<int[]> links = new ArrayList<>();
    if (text.strip().equalsIgnoreCase("none")) {
      return links;
    }
    for (String chain : text.replaceAll("\\s*+[-–]\\s*+", "-").split("[,;\\s]+", -1)) {
      String[] ends = chain.split("-", -1);
      if (!chain.isEmpty()
          && (ends.length < 2
              || !Arrays.stream(ends).allMatch(end -> end.matches("0*[1-9]\\d{0,5}")))) {
        throw new BadInputException(
            "'%s' is no link. Join the numbers of landmarks, from 1, with hyphens, as in 1-2-3-1, 4-5."
                .formatted(Phrases.shortened(chain)));
      }
      for (int i = 1; i < ends.length; i++) {
        links.add(new int[] {Integer.parseInt(ends[i - 1]), Integer.parseInt(ends[i])});
      }
    }
    return links;
  }

  /** What {@link #parse} reads, from a table with a link in each row. */
  public static String text(Table table) {
    List<String> numeric = TableColumns.numeric(table.columns());
    List<String> ends = TableColumns.namedLike(List.of("From", "To"), numeric).orElse(numeric);
    if (ends.size() != 2) {
      throw new BadInputException(
          "A table of links needs the landmarks' numbers in two columns. Name them From and To.");
    }
    double[][] links = table.numbers(ends);
    return IntStream.range(0, links.length)
        .mapToObj(
            row -> {
              if (!Arrays.stream(links[row]).allMatch(end -> end >= 1 && end == (int) end)) {
                throw new BadInputException(
                    "The link in %s does not join two landmarks. Give their numbers, from 1."
                        .formatted(table.rowName(row)));
              }
              return (int) links[row][0] + "-" + (int) links[row][1];
            })
        .collect(joining(", "));
  }

  public static void requireWithin(List<int[]> links, int landmarks) {
    for (int[] link : links) {
      if (Math.max(link[0], link[1]) > landmarks) {
        throw new BadInputException(
            "The link %s-%s goes beyond the %s landmarks. Correct it, or leave it out."
                .formatted(link[0], link[1], landmarks));
      }
    }
  }
}
