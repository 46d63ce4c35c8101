package org.facw.solver;

import java.util.List;
import org.facw.model.Violation;

/**
 * The transitions that break Proposition 3.
 *
 * @param count how many there are
 * @param worst at most {@link #LISTED} of them, in the order of {@code Preservation.violations}
 * @param complete false if a limit cut the count short, which is then a lower bound
 */
public record Violations(long count, List<Violation> worst, boolean complete) {
  public static final int LISTED = 1_000;

  public Violations {
    worst = List.copyOf(worst);
  }

  /** Whether the conditions are proved to hold. */
  public boolean areRuledOut() {
    return complete && count == 0;
  }
}
