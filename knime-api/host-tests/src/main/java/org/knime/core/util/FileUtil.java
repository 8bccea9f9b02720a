package org.knime.core.util;

import java.io.File;
import java.io.IOException;

public class FileUtil {

  FileUtil() {}

  public static native void copyDir(File a, File b) throws IOException;

  public static native void unzip(File a, File b) throws IOException;

  public static native boolean deleteRecursively(File a);
}
