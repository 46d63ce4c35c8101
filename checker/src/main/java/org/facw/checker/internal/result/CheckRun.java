package org.facw.checker.internal.result;

import java.time.Instant;
import java.util.List;

/**
 * A check of any number of models.
 *
 * @param results in the order of the paths given, and within a folder by name
 * @param gone the baseline's files that this run did not meet
 */
public record CheckRun(
    List<ModelResult> results, List<String> gone, CheckOptions options, Instant started) {
  public CheckRun {
    results = List.copyOf(results);
    gone = List.copyOf(gone);
    if (results.isEmpty()) {
      throw new IllegalArgumentException("a run of no models would pass and prove nothing");
    }
  }

  public Outcome outcome() {
    return results.stream().map(ModelResult::outcome).reduce(Outcome.PASS, Outcome::and);
  }
}
