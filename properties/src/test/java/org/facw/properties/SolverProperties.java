package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.properties.Checks.covers;

import io.qameta.allure.Description;
import io.qameta.allure.Feature;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.model.BruteForce;
import org.facw.model.Grade;
import org.facw.model.WordAutomaton;
import org.facw.solver.Bounds;
import org.facw.solver.Certificate;
import org.facw.solver.CertificateChecker;
import org.facw.solver.Deadline;
import org.facw.solver.EngineChoice;
import org.facw.solver.Solver;

/** The results that only the solver implements, through its public face. */
@Feature(Sections.ADDITIONS)
class SolverProperties {
  @Property
  @Label("Certificates")
  @Description(
      "A witness string and one invariant for each corner of the staircase prove the degree. They are checked with no search, and prove no other degree.")
  void aCertificateProvesTheDegreeAndNoOther(
      @ForAll("automata") WordAutomaton automaton, @ForAll("strings") List<String> picks) {
    Certificate honest =
        Solver.certify(automaton, EngineChoice.EXACT, Deadline.never(), bounds -> {}).certificate();
    Grade degree = BruteForce.degree(automaton).value();
    assertThat(honest.degree()).isEqualTo(Bounds.exactly(degree));
    assertThat(CertificateChecker.flaw(automaton, honest)).isEmpty();

    List<String> other = picks.stream().filter(automaton.letters()::contains).toList();
    Grade drift = automaton.drift(other);
    Certificate altered =
        new Certificate(
            honest.automaton(),
            honest.states(),
            Bounds.exactly(drift),
            drift.isZero() ? List.of() : other,
            honest.corners());
    assertThat(CertificateChecker.flaw(automaton, altered).isEmpty())
        .isEqualTo(drift.equals(degree));
    covers("invariants needed", !honest.corners().isEmpty(), 10);
    covers("a false claim", !drift.equals(degree), 10);
  }

  @Provide
  Arbitrary<WordAutomaton> automata() {
    return Generators.wordAutomata(Size.SMALL);
  }

  @Provide
  Arbitrary<List<String>> strings() {
    return Generators.strings(List.of("w0", "w1", "w2"), 2);
  }
}
