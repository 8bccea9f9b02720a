package io.geodesica.knime.adapter;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Runs when KNIME first loads a class of the bundle. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    try {
      PortViews.register();
    } catch (LinkageError | RuntimeException e) {
      // An activator that fails would take every node with it.
      System.getLogger(Activator.class.getName())
          .log(System.Logger.Level.WARNING, "Geodesica's ports have no views in this KNIME: " + e);
    }
  }

  @Override
  public void stop(BundleContext context) {}
}
