package io.geodesica.cli;

import io.geodesica.analysis.Column;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Respells the options that name columns as the input does. Unknown names stay, to be refused. */
final class ColumnOptions {
  /** The label that marks such an option. */
  static final String LABEL = "COLUMN";

  private static final Pattern PLACES = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");

  private ColumnOptions() {}

  static void match(CommandSpec command, List<Column> columns) {
    List<String> names = columns.stream().map(Column::name).toList();
    for (OptionSpec option : command.options()) {
      Object value = option.paramLabel().equals(LABEL) ? option.getValue() : null;
      if (value instanceof String name) {
        List<String> found = meant(name, names);
        option.setValue(found.size() == 1 ? found.get(0) : name);
      } else if (value instanceof List<?> list) {
        option.setValue(
            list.stream().flatMap(name -> meant((String) name, names).stream()).toList());
      }
    }
  }

  /** The column of that name, the only one in another letter case, or those at places like 2-4. */
  static List<String> meant(String given, List<String> names) {
    String name = given.strip();
    if (names.contains(name)) {
      return List.of(name);
    }
    Matcher places = PLACES.matcher(name);
    // Among columns that are named by numbers, a number that is none of them is a slip.
    if (places.matches() && names.stream().noneMatch(PLACES.asMatchPredicate())) {
      int first = Integer.parseInt(places.group(1));
      int last = places.group(2) == null ? first : Integer.parseInt(places.group(2));
      if (first >= 1 && first <= last && last <= names.size()) {
        return names.subList(first - 1, last);
      }
    }
    List<String> alike = names.stream().filter(name::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike : List.of(name);
  }
}
