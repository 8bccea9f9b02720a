package org.knime.core.node.workflow;

public interface WorkflowPersistor {

  abstract class LoadResult extends LoadResultEntry {

    LoadResult() {}

    public native WorkflowPersistor.LoadResultEntry.LoadResultEntryType getType();
  }

  class LoadResultEntry {

    LoadResultEntry() {}

    public native String getFilteredError(
        String a, WorkflowPersistor.LoadResultEntry.LoadResultEntryType b);

    public enum LoadResultEntryType {
      Ok
    }
  }

  abstract class WorkflowLoadResult extends LoadResult {

    WorkflowLoadResult() {}

    public native WorkflowManager getWorkflowManager();
  }
}
