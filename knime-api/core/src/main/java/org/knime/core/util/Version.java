package org.knime.core.util;

public class Version {

  Version() {}
}
