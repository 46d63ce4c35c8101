package org.facw.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.statistics.Statistics;
import org.facw.model.BruteForce;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Grade;

/** The assertions that the laws share. */
final class Checks {
  private Checks() {}

  /** Fails the property unless the case occurs in at least this share of its tries. */
  static void covers(String label, boolean occurs, double percent) {
    Statistics.label(label)
        .collect(occurs)
        .coverage(cases -> cases.check(true).percentage(share -> share >= percent));
  }

  static void assertAtMost(Grade value, Grade limit, String what) {
    assertTrue(limit.isAtLeast(value), () -> what + " is " + value + ", above " + limit);
  }

  /** L(smaller) ⊆ L(bigger), over strings of every length. */
  static void assertIncluded(FiniteAutomaton smaller, FiniteAutomaton bigger) {
    BruteForce.Maximum excess = BruteForce.excess(smaller, bigger);
    assertAtMost(
        smaller.grade(excess.string()),
        bigger.grade(excess.string()),
        "the grade of " + excess.string());
  }

  /** L(first) = L(second), over strings of every length. */
  static void assertSameLanguage(FiniteAutomaton first, FiniteAutomaton second) {
    List<String> string = BruteForce.distance(first, second).string();
    assertEquals(first.grade(string), second.grade(string), "the grade of " + string);
  }

  /** The same states, start, final grades and transitions, in any order. */
  static void assertSameAutomaton(FiniteAutomaton expected, FiniteAutomaton actual) {
    assertEquals(Set.copyOf(expected.states()), Set.copyOf(actual.states()), "the states");
    assertEquals(expected.frame().initial(), actual.frame().initial(), "the start");
    assertEquals(expected.frame().finals(), actual.frame().finals(), "the final grades");
    assertEquals(expected.transitions(), actual.transitions(), "the transitions");
  }
}
