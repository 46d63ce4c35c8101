package org.facw.properties;

import java.util.List;
import org.facw.model.BruteForce;
import org.facw.model.Preservation;
import org.facw.model.Reading;
import org.facw.model.StateMap;
import org.facw.model.Subautomata;
import org.facw.model.WordAutomaton;

/**
 * Six claims that sound right and are false. Each method says whether its claim holds in one case.
 */
public final class Claims {
  public static final String SECTION = "False claims";

  private Claims() {}

  public static boolean consistentImpliesPreserving(WordAutomaton automaton) {
    return !BruteForce.degree(automaton).value().isZero() || Preservation.holds(automaton);
  }

  public static boolean proposition4IsAnEquality(WordAutomaton first, WordAutomaton second) {
    return BruteForce.distance(
            first.product(second).retract(), first.retract().product(second.retract()))
        .value()
        .isZero();
  }

  public static boolean disjointWordsAreConsistent(WordAutomaton automaton) {
    List<String> words = automaton.letters();
    boolean overlapping =
        words.stream()
            .anyMatch(
                a ->
                    words.stream()
                        .anyMatch(
                            b -> !a.equals(b) && !automaton.vocabulary().overlap(a, b).isZero()));
    return overlapping || BruteForce.degree(automaton).value().isZero();
  }

  public static boolean extendingOnlyRaisesGrades(WordAutomaton automaton) {
    return BruteForce.excess(automaton, Reading.EXTENDED.of(automaton)).value().isZero();
  }

  public static boolean anEmbeddingsImageIsItsSource(WordAutomaton smaller, WordAutomaton bigger) {
    return !Subautomata.isSubautomaton(smaller, bigger, bigger.letters())
        || bigger.restrictedTo(StateMap.embedding(smaller.states()).range()).equals(smaller);
  }

  public static boolean witnessesAreShort(WordAutomaton automaton) {
    return BruteForce.degree(automaton).string().size() <= automaton.states().size();
  }
}
