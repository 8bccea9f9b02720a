package org.knime.core.node.extension;

public abstract class InvalidNodeFactoryExtensionException extends Exception {

  InvalidNodeFactoryExtensionException() {}
}
