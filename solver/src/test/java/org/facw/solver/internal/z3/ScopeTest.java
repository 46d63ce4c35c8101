package org.facw.solver.internal.z3;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.facw.solver.Deadline;
import org.facw.solver.Limit;
import org.facw.solver.internal.support.Stopped;
import org.junit.jupiter.api.Test;

class ScopeTest {
  private static final int HOLES = 16;

  /** One pigeon too many, in plain clauses: Z3 would need ages to refute it. */
  private static Query pigeonholes(Terms terms) {
    Query query = terms.query();
    List<List<BoolExpr>> sits = Stream.generate(() -> terms.flags(HOLES)).limit(HOLES + 1).toList();
    for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
      query.add(terms.or(sits.get(pigeon)));
      for (List<BoolExpr> other : sits.subList(0, pigeon)) {
        for (int hole = 0; hole < HOLES; hole++) {
          query.add(terms.not(terms.and(sits.get(pigeon).get(hole), other.get(hole))));
        }
      }
    }
    return query;
  }

  @Test
  void aDeadlineEndsACallIntoZ3() {
    Z3Library.require();
    Deadline soon = Deadline.after(Duration.ofMillis(400));

    assertThat(Stopped.during(() -> Scope.run(soon, terms -> pigeonholes(terms).solve())))
        .contains(Limit.TIME);
  }

  @Test
  void soDoesAnInterrupt() {
    Runnable interrupted =
        () ->
            Scope.run(
                Deadline.never(),
                terms -> {
                  Query query = pigeonholes(terms);
                  Thread.currentThread().interrupt();
                  query.solve();
                });

    assertThat(Stopped.during(interrupted)).contains(Limit.INTERRUPT);
    assertThat(Thread.interrupted()).isTrue();
  }
}
