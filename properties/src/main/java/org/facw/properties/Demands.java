package org.facw.properties;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.facw.checker.internal.result.CheckOptions;
import org.facw.model.Grade;
import org.facw.solver.EngineChoice;

/** The options of {@code facw check} that the test kit offers. */
record Demands(
    Optional<Grade> maxDegree, Duration timeout, boolean strict, Optional<Path> baseline) {
  static final Demands DEFAULTS =
      new Demands(Optional.empty(), CheckOptions.DEFAULTS.timeout(), false, Optional.empty());

  Demands {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("a timeout must be positive, but this is " + timeout);
    }
  }

  Demands withMaxDegree(Grade degree) {
    return new Demands(Optional.of(degree), timeout, strict, baseline);
  }

  Demands withTimeout(Duration other) {
    return new Demands(maxDegree, other, strict, baseline);
  }

  Demands withWarningsFailing() {
    return new Demands(maxDegree, timeout, true, baseline);
  }

  Demands withBaseline(Path json) {
    return new Demands(maxDegree, timeout, strict, Optional.of(json));
  }

  CheckOptions options() {
    return new CheckOptions(maxDegree, timeout, EngineChoice.AUTO, strict, baseline);
  }
}
