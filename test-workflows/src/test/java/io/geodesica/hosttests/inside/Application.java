package io.geodesica.hosttests.inside;

import com.google.gson.Gson;
import io.geodesica.hosttests.Verdict;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.FrameworkUtil;

/** Runs this package's classes named {@code *Checks} with JUnit, as KNIME's application. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Thread.currentThread().setContextClassLoader(Application.class.getClassLoader());
    try {
      Draft.saveAll();
      Files.writeString(
          Path.of(System.getProperty("geodesica.verdicts")), new Gson().toJson(runChecks()));
    } catch (Exception | Error e) {
      System.err.println(trace(e));
    }
    // KNIME's timer threads would keep the JVM alive.
    System.exit(0);
    return EXIT_OK;
  }

  private static List<Verdict> runChecks() {
    List<Verdict> verdicts = new ArrayList<>();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request().selectors(checks()).build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest() || result.getThrowable().isPresent()) {
                  verdicts.add(verdict(name(test), result));
                }
              }
            });
    return verdicts;
  }

  private static Verdict verdict(String name, TestExecutionResult result) {
    Throwable cause = result.getThrowable().orElse(null);
    return switch (result.getStatus()) {
      case SUCCESSFUL -> new Verdict(name, null, null);
      case ABORTED -> new Verdict(name, null, cause.getMessage());
      case FAILED -> new Verdict(name, trace(cause), null);
    };
  }

  @Override
  public void stop() {}

  // JUnit cannot search the packages of a bundle by itself.
  private static List<ClassSelector> checks() {
    return Stream.of(System.getProperty("geodesica.checks").split(",", -1))
        .flatMap(
            group ->
                Plugin.classes(
                    FrameworkUtil.getBundle(Application.class),
                    Application.class.getPackageName(),
                    group + "Checks")
                    .stream())
        .map(DiscoverySelectors::selectClass)
        .toList();
  }

  private static String name(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof MethodSource method
            && !test.getDisplayName().startsWith(method.getMethodName())
        ? method.getMethodName() + " " + test.getDisplayName()
        : test.getDisplayName();
  }

  private static String trace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString().replaceAll("\\s+at (org\\.junit|org\\.eclipse|java\\.base).*", "");
  }
}
