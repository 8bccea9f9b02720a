package org.knime.core.node.message;

import org.knime.core.node.KNIMEException;

public final class Message {
  Message() {}

  public static native MessageBuilder builder();

  public static native Message fromRowIssue(String a, int b, long c, int d, String e);

  public native KNIMEException toKNIMEException(Throwable a);
}
