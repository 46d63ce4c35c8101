package org.facw.solver;

import java.util.Optional;
import org.facw.model.Grade;

/**
 * The largest difference of two languages over strings of every length.
 *
 * @param witness reaches the lower bound; absent exactly when that is zero
 * @param limit what kept the bounds apart; absent exactly when they meet
 */
public record Distance(Bounds bounds, Optional<Witness> witness, Optional<Limit> limit) {
  public Distance {
    if (!witness.map(Witness::gap).orElse(Grade.ZERO).equals(bounds.lower())
        || witness.isPresent() == bounds.lower().isZero()) {
      throw new IllegalArgumentException(
          "the witness must reach the lower bound " + bounds.lower());
    }
    if (limit.isPresent() == bounds.isExact()) {
      throw new IllegalArgumentException("bounds differ exactly when a limit was reached");
    }
  }
}
