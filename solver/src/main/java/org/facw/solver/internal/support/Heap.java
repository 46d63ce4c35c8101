package org.facw.solver.internal.support;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;

/** Tells when to stop allocating, early enough that the collector does not start to thrash. */
final class Heap {
  private static final double WORTH_A_LOOK = 0.5;
  private static final double WORTH_COLLECTING = 0.85;
  private static final double FULL = 0.75;

  private Heap() {}

  static boolean isNearlyFull() {
    Runtime runtime = Runtime.getRuntime();
    // The management classes are slow to load, so most runs never touch them.
    return runtime.totalMemory() - runtime.freeMemory() > WORTH_A_LOOK * runtime.maxMemory()
        && Tenured.share() > WORTH_COLLECTING
        && isFullOfLiveObjects();
  }

  private static synchronized boolean isFullOfLiveObjects() {
    System.gc();
    return Tenured.share() > FULL;
  }

  /** The pools in which long-lived objects end up: the only ones that support a threshold. */
  private static final class Tenured {
    private static final List<MemoryPoolMXBean> POOLS =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    static double share() {
      double share = 0;
      for (MemoryPoolMXBean pool : POOLS) {
        MemoryUsage usage = pool.getUsage();
        long most = usage.getMax() > 0 ? usage.getMax() : Runtime.getRuntime().maxMemory();
        share = Math.max(share, (double) usage.getUsed() / most);
      }
      return share;
    }
  }
}
