package org.knime.core.node.message;

import java.util.Optional;

public final class MessageBuilder {
  MessageBuilder() {}

  public native MessageBuilder withSummary(String a);

  public native MessageBuilder addRowIssue(int a, long b, String c);

  public native Optional<Message> build();
}
