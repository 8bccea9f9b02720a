package org.knime.core.node.workflow;

import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.workflow.action.CollapseIntoMetaNodeResult;
import org.knime.core.node.workflow.action.MetaNodeToSubNodeResult;
import org.knime.core.util.LockFailedException;

public abstract class WorkflowManager extends NodeContainer {
  public static final WorkflowManager ROOT = null;

  WorkflowManager() {}

  public native ConnectionContainer addConnection(NodeID a, int b, NodeID c, int d);

  public native void addWorkflowVariables(boolean a, FlowVariable... b);

  public native void cancelExecution(NodeContainer a);

  public native NodeID createAndAddNode(NodeFactory<?> a);

  public native WorkflowManager createAndAddProject(String a, WorkflowCreationHelper b);

  public native void executeAll();

  public native NodeContainer getNodeContainer(NodeID a);

  public native Collection<NodeContainer> getNodeContainers();

  public native void loadNodeSettings(NodeID a, NodeSettingsRO b) throws InvalidSettingsException;

  public static native WorkflowPersistor.WorkflowLoadResult loadProject(
      File a, ExecutionMonitor b, WorkflowLoadHelper c)
      throws IOException,
          InvalidSettingsException,
          CanceledExecutionException,
          UnsupportedWorkflowVersionException,
          LockFailedException;

  public native void removeProject(NodeID a);

  public native void resetAndConfigureAll();

  public native void save(File a, ExecutionMonitor b, boolean c)
      throws IOException, CanceledExecutionException, LockFailedException;

  public native void saveNodeSettings(NodeID a, NodeSettingsWO b);

  public native boolean waitWhileInExecution(long a, TimeUnit b) throws InterruptedException;

  public native void saveNodeSettingsToDefault(NodeID a);

  public native ConnectionContainer getIncomingConnectionFor(NodeID a, int b);

  public native WorkflowAnnotation addWorkflowAnnotation(AnnotationData a, int b);

  public native Collection<WorkflowAnnotation> getWorkflowAnnotations();

  public native WorkflowCopyContent copyFromAndPasteHere(WorkflowManager a, WorkflowCopyContent b);

  public native void resetAndConfigureNode(NodeID a);

  public native CollapseIntoMetaNodeResult collapseIntoMetaNode(
      NodeID[] a, WorkflowAnnotationID[] b, String c);

  public native MetaNodeToSubNodeResult convertMetaNodeToSubNode(NodeID a);

  public native NodeID addNodeAndApplyContext(
      NodeFactory<?> a, ModifiableNodeCreationConfiguration b, int c);
}
