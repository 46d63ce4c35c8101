package org.facw.checker.internal.result;

import static org.facw.checker.internal.result.Sentences.count;
import static org.facw.checker.internal.result.Sentences.name;
import static org.facw.checker.internal.result.Sentences.number;
import static org.facw.checker.internal.result.Sentences.quoted;
import static org.facw.checker.internal.result.Sentences.where;

import org.facw.model.FiniteAutomaton;
import org.facw.model.Grade;
import org.facw.model.Violation;
import org.facw.solver.Violations;
import org.facw.solver.Witness;

/** How a drift and its causes are worded, in the manner of {@link Sentences}. */
public final class DriftSentences {
  private DriftSentences() {}

  /** {@code accepted to 0.1 as designed, to 0.2 once words overlap}. */
  public static String drift(Witness witness) {
    String when =
        witness.second().isAbove(witness.first()) ? "once words overlap" : "on real input";
    return "accepted to " + witness.first() + " as designed, to " + witness.second() + " " + when;
  }

  /** One cause of the witness's drift. */
  public static String cause(CheckedModel result, Explanation.Cause cause) {
    return step(result, cause) + violation(result, cause.violation());
  }

  /** {@code "at step 2, "}, or nothing if the witness has one step only. */
  public static String step(CheckedModel result, Explanation.Cause cause) {
    boolean oneStep = result.witness().filter(w -> w.string().size() == 1).isPresent();
    return oneStep ? "" : "at step " + cause.step() + ", ";
  }

  /** How a transition changes, and why. */
  public static String violation(CheckedModel result, Violation violation) {
    return blame(result, violation) + ": " + effect(result, violation);
  }

  /** The first half of {@link #violation}: the rule at fault. */
  public static String blame(CheckedModel result, Violation violation) {
    String where = where(result.places().cause(violation), result.file());
    String word = quoted(violation.word());
    return ("in state " + name(violation.from()) + ", ")
        + (violation instanceof Violation.Leak leak
            ? word + " also fires the rule for " + quoted(leak.by()) + where
            : "the rule for " + word + where + " never fires fully");
  }

  /** The second half of {@link #violation}: the words' part, and what the transition does. */
  public static String effect(CheckedModel result, Violation violation) {
    Grade overlap =
        Explanation.overlap(result.model().automaton().overWords().vocabulary(), violation);
    String so = ", so " + name(violation.from()) + " -> " + name(violation.to());
    String change = " from " + violation.designed() + " to " + violation.extended();
    return violation instanceof Violation.Leak leak
        ? "both cover input " + name(leak.symbol()) + ", to " + overlap + so + " rises" + change
        : "no input fits that word above " + overlap + so + " falls" + change;
  }

  /** {@code broken for 16 of 27 transitions}. */
  public static String conditions(CheckedModel result) {
    Violations violations = result.consistency().violations();
    FiniteAutomaton automaton = result.model().automaton();
    long states = automaton.states().size();
    String all = count(states * states * automaton.letters().size(), "transition");
    if (violations.count() == 0) {
      return violations.complete() ? "hold for all " + all : "not decided for all " + all;
    }
    return (violations.complete() ? "broken for " : "broken for at least ")
        + (number(violations.count()) + " of " + all);
  }
}
