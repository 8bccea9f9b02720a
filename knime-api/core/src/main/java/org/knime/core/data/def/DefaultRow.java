package org.knime.core.data.def;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

public class DefaultRow implements DataRow {

  public DefaultRow(RowKey a, List<DataCell> b) {}

  @Override
  public native DataCell getCell(int a);

  @Override
  public native RowKey getKey();

  public DefaultRow(RowKey a, DataRow b) {}
}
