package org.facw.solver.internal.z3;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.facw.model.Grade;
import org.facw.model.WordAutomaton;
import org.facw.solver.Bounds;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.Engine;
import org.facw.solver.Limit;
import org.facw.solver.Violations;
import org.facw.solver.Witness;

/** Consistency decided by Z3, with no help from the exact engine. Safe from several threads. */
public final class Z3Engine {
  /** Time for the reference to confirm the violations, even if the deadline has passed. */
  private static final Duration GRACE = Duration.ofMillis(200);

  private Z3Engine() {}

  /**
   * The degree and the violations, or what is proved of them by the deadline.
   *
   * @throws org.facw.solver.Z3Unavailable if the native library does not load
   */
  public static Consistency check(
      WordAutomaton automaton, Deadline deadline, Consumer<Bounds> progress) {
    Z3Library.require();
    DriftSearch drift = new DriftSearch(automaton, progress);
    Violations violations = new Violations(0, List.of(), false);
    Limit limit = Limit.TIME;
    try {
      Tables tables = new Tables(automaton, deadline);
      // The conditions must leave time for the degree, which decides the outcome.
      violations = violations(tables, deadline.within(deadline.remaining().dividedBy(2)));
      Session.run(deadline, terms -> drift.decide(terms, tables, deadline));
    } catch (Stopped stopped) {
      limit = stopped.limit();
    } catch (OutOfMemoryError full) {
      limit = Limit.MEMORY;
    }
    return new Consistency(drift.result(limit), violations, List.of(Engine.Z3), Optional.empty());
  }

  private static Violations violations(Tables tables, Deadline deadline) {
    ViolationSearch search = new ViolationSearch(tables);
    try {
      Session.run(deadline, terms -> search.run(terms, deadline));
    } catch (Stopped stopped) {
      return search.result(Deadline.after(GRACE));
    }
    return search.result(Deadline.after(deadline.remaining().plus(GRACE)));
  }

  /**
   * The result of a bounded search.
   *
   * @param best the string that drifts furthest among those searched, unless none drifts
   * @param limit what ended the search early
   */
  public record Unrolled(Optional<Witness> best, Optional<Limit> limit) {}

  /** The unrolling alone: maximises the drift up to a depth, or until it has reached enough. */
  public static Unrolled unroll(
      WordAutomaton automaton, int depth, Grade enough, Deadline deadline) {
    DriftSearch drift = new DriftSearch(automaton, bounds -> {});
    try {
      Tables tables = new Tables(automaton, deadline);
      Session.run(deadline, terms -> drift.unroll(terms, tables, depth, enough, deadline));
      return new Unrolled(drift.witness(), Optional.empty());
    } catch (Stopped stopped) {
      return new Unrolled(drift.witness(), Optional.of(stopped.limit()));
    }
  }
}
