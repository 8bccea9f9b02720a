package io.geodesica.report.view;

import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.Table;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import java.util.List;

/** The page of a fitted model, without the rows from which it came. */
public final class ModelView {
  private ModelView() {}

  public static Page page(PgaModel model) {
    List<ResultTable> tables = model.tables();
    List<Panel> panels =
        List.of(
            Excerpt.of("Components", tables.get(0), Table.empty(), name -> false),
            Excerpt.of("Base point", tables.get(1), Table.empty(), name -> false),
            DefinitionView.lines(model.definition()));
    String columns =
        "It was fitted to the columns " + DefinitionView.listed(model.spec().columns());
    return new Page("PGA model", List.of(model.summary() + ".", columns + "."), List.of(), panels);
  }
}
