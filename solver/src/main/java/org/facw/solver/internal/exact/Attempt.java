package org.facw.solver.internal.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.facw.model.Grade;
import org.facw.solver.Bounds;
import org.facw.solver.Distance;
import org.facw.solver.Limit;
import org.facw.solver.SolverFault;
import org.facw.solver.Witness;
import org.facw.solver.internal.support.Meter;
import org.facw.solver.internal.support.Stopped;
import org.jspecify.annotations.Nullable;

/** One go at a {@link Question}, which keeps what it has found when a limit ends it. */
final class Attempt {
  /** Up to this size the witness is the shortest, whatever that costs. */
  private static final int HAND_WRITTEN_STATES = 12;

  private static final long SHORTENING_WORK = 1 << 22;

  private final Meter meter;
  private final Consumer<Bounds> progress;
  private final DistanceSearch.Proofs proofs;
  private @Nullable DistanceSearch search;

  Attempt(Meter meter, Consumer<Bounds> progress, DistanceSearch.Proofs proofs) {
    this.meter = meter;
    this.progress = progress;
    this.proofs = proofs;
  }

  /** Builds the question and answers it. The witness is replayed on the two reference languages. */
  Distance answer(
      Supplier<Question> source,
      List<String> alphabet,
      Function<List<String>, Grade> first,
      Function<List<String>, Grade> second) {
    Optional<Limit> limit = Stopped.during(() -> search(source.get()));
    if (search == null) {
      return new Distance(new Bounds(Grade.ZERO, Grade.ONE), Optional.empty(), limit);
    }
    Bounds bounds = search.bounds();
    Optional<Witness> witness =
        bounds.lower().isZero()
            ? Optional.empty()
            : Optional.of(replay(search.best(), alphabet, first, second));
    return new Distance(bounds, witness, bounds.isExact() ? Optional.empty() : limit);
  }

  private void search(Question question) {
    DistanceSearch started = new DistanceSearch(question, meter, progress, proofs);
    search = started;
    started.run();
    boolean small =
        Math.max(question.first().states, question.second().states) <= HAND_WRITTEN_STATES;
    started.shorten(small ? Long.MAX_VALUE / 4 : SHORTENING_WORK);
  }

  private static Witness replay(
      Gap gap,
      List<String> alphabet,
      Function<List<String>, Grade> first,
      Function<List<String>, Grade> second) {
    List<String> string = gap.string().named(alphabet);
    Witness claimed =
        new Witness(string, new Grade(gap.first()), new Grade(gap.second()), gap.shortest());
    Witness replayed =
        new Witness(string, first.apply(string), second.apply(string), gap.shortest());
    if (!claimed.equals(replayed)) {
      throw new SolverFault(
          "the exact engine gives " + claimed + ", but the reference gives " + replayed);
    }
    return replayed;
  }
}
