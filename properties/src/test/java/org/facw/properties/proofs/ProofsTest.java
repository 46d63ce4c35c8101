package org.facw.properties.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.microsoft.z3.BoolExpr;
import io.qameta.allure.Allure;
import java.util.List;
import java.util.stream.Stream;
import org.facw.properties.NamedLaw;
import org.facw.properties.proofs.Proof.Implication;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Z3 proves the laws for all grades in [0, 1], at fixed sizes. */
public class ProofsTest {
  public static final List<Proof> PROOFS =
      Stream.of(ConstructionProofs.ALL, DegreeProofs.ALL, AlgebraProofs.ALL, RepairProofs.ALL)
          .flatMap(List::stream)
          .toList();

  private static final Scale TINY = new Scale(2, 2, 2, 0);

  @TestFactory
  @Execution(ExecutionMode.CONCURRENT)
  Stream<DynamicTest> z3ProvesTheLaws() {
    return PROOFS.stream()
        .map(
            proof ->
                dynamicTest(
                    proof.law() + ", proved by Z3",
                    () -> {
                      NamedLaw law = NamedLaw.labelled(proof.law());
                      Allure.feature(law.section());
                      Allure.description(
                          law.statement()
                              + "\n\nProved for all grades in [0, 1] at this size only.");
                      Allure.parameter("size", proof.scale().inWords());
                      proof.check();
                    }));
  }

  /** The induction step that lets the proofs compare thresholds in place of values. */
  @Test
  void minAndMaxKeepBothFormsOfATermInStep() {
    Proof.always(
            "",
            TINY,
            (m, size) -> {
              Logic logic = m.logic();
              return logic.all(
                  List.of(
                      logic.min(m.grade(0, 0), m.grade(0, 1)),
                      logic.max(m.grade(0, 0), m.grade(0, 1))),
                  logic::isCoherent);
            })
        .check();
  }

  /** Near grades have near cuts, and grades that are not near differ at the threshold a − bound. */
  @Test
  void cutsAreNearExactlyWhenGradesAre() {
    try (Logic logic = new Logic()) {
      Term a = logic.unknown();
      Term b = logic.unknown();
      Term bound = logic.unknown();
      BoolExpr near = logic.atMost(logic.distance(a, b), bound);
      BoolExpr cutsNear = logic.cutsNear(a, b, bound);
      BoolExpr telling = logic.equal(logic.threshold(), logic.excess(logic.max(a, b), bound));
      assertThat(logic.solve(logic.and(near, logic.not(cutsNear)))).isEmpty();
      assertThat(logic.solve(logic.and(logic.not(near), telling))).isPresent();
      assertThat(logic.solve(logic.and(logic.not(near), telling, cutsNear))).isEmpty();
    }
  }

  @Test
  void aFalseLawIsNotProved() {
    Proof proof =
        Proof.always(
            "", TINY, (m, size) -> m.extend().sameTransitions(m.table(), Comparison.TO_PROVE));
    assertThatThrownBy(proof::check).hasMessageContaining("a counterexample");
  }

  @Test
  void aPremiseThatCannotBeMetProvesNothing() {
    Proof proof =
        new Proof(
            "",
            TINY,
            (m, size) ->
                List.of(
                    new Implication(
                        m.logic().above(m.height(0), m.logic().one), m.meetsConditions())));
    assertThatThrownBy(proof::check).hasMessageContaining("the premise");
  }
}
