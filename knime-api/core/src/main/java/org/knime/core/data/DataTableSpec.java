package org.knime.core.data;

import java.util.stream.Stream;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;

public class DataTableSpec implements PortObjectSpec {

  public DataTableSpec(DataColumnSpec... a) {}

  public DataTableSpec(DataTableSpec a, DataTableSpec b) {}

  public native int findColumnIndex(String a);

  public native DataColumnSpec getColumnSpec(String a);

  @Override
  public native JComponent[] getViews();

  public native Stream<DataColumnSpec> stream();

  public DataTableSpec() {}
}
