package org.facw.solver.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.facw.model.WordAutomaton;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.Engine;
import org.facw.solver.SolverFault;
import org.facw.solver.Z3Unavailable;
import org.facw.solver.internal.z3.Z3Engine;
import org.facw.solver.internal.z3.Z3Library;

/** Has Z3 confirm the exact engine's answer on models of hand-written size. */
public final class SecondOpinion {
  private static final int MOST_STATES = 12;
  private static final int MOST_WORDS = 32;
  private static final int MOST_SYMBOLS = 2_000;
  private static final Duration BUDGET = Duration.ofSeconds(3);

  private SecondOpinion() {}

  public static boolean suits(WordAutomaton automaton) {
    return automaton.states().size() <= MOST_STATES
        && automaton.letters().size() <= MOST_WORDS
        && automaton.vocabulary().symbols().size() <= MOST_SYMBOLS;
  }

  /** The exact engine's answer, with Z3 among its engines or with a note on why not. */
  public static Consistency on(Consistency exact, WordAutomaton automaton, Deadline deadline) {
    if (!suits(automaton)) {
      return exact;
    }
    try {
      Z3Library.require();
      return combine(exact, Z3Engine.check(automaton, deadline.within(BUDGET), bounds -> {}));
    } catch (Z3Unavailable unavailable) {
      return noting(exact, "Only the exact search ran. " + unavailable.getMessage());
    }
  }

  /**
   * Two answers as one.
   *
   * @throws SolverFault if they cannot both be true
   */
  public static Consistency combine(Consistency exact, Consistency z3) {
    if (contradicts(exact, z3) || contradicts(z3, exact) || listOtherViolations(exact, z3)) {
      throw new SolverFault(
          "the engines disagree: the exact search gives "
              + summary(exact)
              + "; Z3 gives "
              + summary(z3));
    }
    if (!z3.degree().bounds().isExact()) {
      return noting(
          exact,
          "Z3 did not finish within its budget. It got as far as a degree of "
              + z3.degree().bounds()
              + ".");
    }
    if (!exact.degree().bounds().isExact()) {
      return new Consistency(
          z3.degree(),
          exact.violations().complete() ? exact.violations() : z3.violations(),
          z3.engines(),
          Optional.of("The exact search did not finish."));
    }
    return new Consistency(
        exact.degree(), exact.violations(), List.of(Engine.EXACT, Engine.Z3), Optional.empty());
  }

  /** Whether what one answer has found lies beyond what the other has ruled out. */
  private static boolean contradicts(Consistency finder, Consistency prover) {
    return finder.degree().bounds().lower().isAbove(prover.degree().bounds().upper())
        || (prover.violations().complete()
            && finder.violations().count() > prover.violations().count())
        || finder
            .degree()
            .witness()
            .flatMap(
                found ->
                    prover
                        .degree()
                        .witness()
                        .filter(
                            other ->
                                other.shortest()
                                    && found.gap().isAtLeast(other.gap())
                                    && found.string().size() < other.string().size()))
            .isPresent();
  }

  private static boolean listOtherViolations(Consistency one, Consistency other) {
    return one.violations().complete()
        && other.violations().complete()
        && !one.violations().equals(other.violations());
  }

  private static String summary(Consistency answer) {
    return "degree "
        + answer.degree().bounds()
        + answer.degree().witness().map(witness -> " on " + witness.string()).orElse("")
        + " and "
        + answer.violations().count()
        + " broken transitions"
        + answer.violations().worst().stream()
            .findFirst()
            .map(worst -> ", the worst " + worst)
            .orElse("");
  }

  private static Consistency noting(Consistency answer, String note) {
    return new Consistency(
        answer.degree(), answer.violations(), answer.engines(), Optional.of(note));
  }
}
