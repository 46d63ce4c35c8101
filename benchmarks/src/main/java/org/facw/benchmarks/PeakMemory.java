package org.facw.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches a process's largest resident size, where the system shows it as Linux does. */
final class PeakMemory implements Consumer<Process> {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*([0-9]+) kB");
  private static final long MILLIS_BETWEEN_LOOKS = 20;

  private volatile double megabytes;

  @Override
  public void accept(Process process) {
    Thread watcher = new Thread(() -> watch(process));
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watch(Process process) {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    try {
      while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
        Matcher peak = PEAK.matcher(Files.readString(status));
        if (peak.find()) {
          megabytes = Long.parseLong(peak.group(1)) / 1024.0;
        }
      }
    } catch (IOException | InterruptedException gone) {
      // The last look stands.
    }
  }

  /** Zero if it could not be seen. */
  double megabytes() {
    return megabytes;
  }
}
