package org.knime.core.util;

public abstract class LockFailedException extends Exception {

  LockFailedException() {}
}
