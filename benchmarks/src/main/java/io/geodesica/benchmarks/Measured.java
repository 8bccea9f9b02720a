package io.geodesica.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's measurements, which are not part of the project. */
enum Measured {
  HANDS("shape_hand_outlines", "planar-shapes(56)"),
  MEG("spd32_meg_covariances", "spd(32)"),
  WINGS("shape_fly_wings", "planar-shapes(9)"),
  EARTHQUAKES("sphere_world_earthquakes", "globe");

  final String manifold;

  private final String name;

  Measured(String name, String manifold) {
    this.name = name;
    this.manifold = manifold;
  }

  Path file() {
    return Path.of(System.getenv().getOrDefault("GEODESICA_DATA", "../shared/data"), name + ".csv");
  }

  boolean isPresent() {
    return Files.exists(file());
  }
}
