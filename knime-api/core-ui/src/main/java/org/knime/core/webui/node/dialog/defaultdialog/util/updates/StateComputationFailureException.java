package org.knime.core.webui.node.dialog.defaultdialog.util.updates;

public abstract class StateComputationFailureException extends Exception {

  StateComputationFailureException() {}
}
