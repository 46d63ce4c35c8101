package org.facw.benchmarks;

import java.util.List;

/** Wall-clock seconds. */
final class Clock {
  private final long started = System.nanoTime();

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  static double median(List<Double> seconds) {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
