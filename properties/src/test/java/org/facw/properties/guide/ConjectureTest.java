package org.facw.properties.guide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.model.BruteForce;
import org.facw.model.Grade;
import org.facw.model.WordAutomaton;

class ConjectureTest {
  @Provide
  Arbitrary<WordAutomaton> automata() {
    return Generators.wordAutomata(Size.SMALL);
  }

  @Property
  void noDriftExceedsTheLargestFinalGrade(@ForAll("automata") WordAutomaton automaton) {
    Grade degree = BruteForce.degree(automaton).value();
    assertTrue(automaton.frame().finals().height().isAtLeast(degree));
    Statistics.label("drifts")
        .collect(!degree.isZero())
        .coverage(cases -> cases.check(true).percentage(share -> share > 20));
  }
}
