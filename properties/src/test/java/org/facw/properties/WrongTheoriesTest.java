package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.qameta.allure.Allure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.facw.model.WordAutomaton;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Does the harness bite? Each wrong implementation must fail the law that it names. */
class WrongTheoriesTest {
  static final List<Mistake> MISTAKES =
      Stream.concat(WrongConstructions.ALL.stream(), WrongJudgements.ALL.stream()).toList();

  /** Nested, so that the build does not run it on its own. */
  static class Suspect extends TheoryLaws {
    static Theory theory = new ReferenceTheory();

    @Override
    public Theory theory() {
      return theory;
    }

    @Property
    void aCaseThatNeverOccurs(@ForAll("automata") WordAutomaton automaton) {
      Checks.covers("no states", automaton.states().isEmpty(), 1);
    }
  }

  @TestFactory
  Stream<DynamicTest> aNamedLawCatchesEachMistake() {
    return MISTAKES.stream()
        .map(mistake -> dynamicTest(mistake.name(), () -> assertCaught(mistake)));
  }

  private static void assertCaught(Mistake mistake) {
    Allure.feature("Wrong implementations");
    NamedLaw law = NamedLaw.labelled(mistake.caughtBy());
    Allure.description(
        "An implementation with this mistake must fail this law.\n\n"
            + law.label()
            + ": "
            + law.statement());
    Suspect.theory = mistake.theory();
    Optional<Throwable> failure = InnerRun.failureOf(Suspect.class, law.method());
    // A crash or a missed coverage check would not show that the law sees the mistake.
    assertThat(failure).get().extracting(Throwable::getCause).isInstanceOf(AssertionError.class);
    assertThat(InnerRun.modelsIn(failure.get())).isNotEmpty();
  }

  @Test
  void theBuildsSeedDecidesTheCounterexampleAndIsReported() {
    Suspect.theory = WrongConstructions.ALL.get(2).theory();
    Set<String> messages =
        Stream.generate(
                () -> InnerRun.failureOf(Suspect.class, "theorem1").orElseThrow().getMessage())
            .limit(3)
            .collect(Collectors.toSet());
    assertThat(messages).hasSize(1);
    Map<String, String> reported = new HashMap<>();
    Allure.getLifecycle()
        .updateTestCase(
            test ->
                test.getParameters().forEach(one -> reported.put(one.getName(), one.getValue())));
    assertThat(reported)
        .containsEntry("seed", System.getProperty("facw.seed"))
        .containsKey("tries");
  }

  @Test
  void aLawFailsWhenItsCaseHardlyOccurs() {
    assertThat(InnerRun.failureOf(Suspect.class, "aCaseThatNeverOccurs").orElseThrow())
        .hasMessageContaining("no states");
  }
}
