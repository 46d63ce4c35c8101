package org.facw.properties.guide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.facw.model.Preservation;
import org.facw.model.WordAutomaton;

/** Its name keeps the build from running it; {@link GuideTest} does, and expects the failure. */
class WrongConjecture extends ConjectureTest {
  @Property(tries = 10_000, seed = "1")
  void extendingOnceIsEnough(@ForAll("automata") WordAutomaton automaton) {
    WordAutomaton extended = automaton.extend().on(automaton.vocabulary());
    assertTrue(Preservation.holds(extended), "the extension drifts again");
  }
}
