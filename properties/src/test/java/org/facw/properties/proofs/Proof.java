package org.facw.properties.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A law at one size, for all grades.
 *
 * @param law the label of the property that states the same law
 * @param cases what is to be proved about an unknown automaton of that size
 */
public record Proof(String law, Scale scale, BiFunction<Words, Scale, List<Implication>> cases) {
  record Implication(BoolExpr premise, BoolExpr conclusion) {}

  /** A law with no premise. */
  static Proof always(String law, Scale scale, BiFunction<Words, Scale, BoolExpr> conclusion) {
    return new Proof(
        law,
        scale,
        (m, size) -> List.of(new Implication(m.logic().and(), conclusion.apply(m, size))));
  }

  /** Fails unless each premise can be met, and none can be met without its conclusion. */
  void check() {
    try (Logic logic = new Logic()) {
      List<Implication> implications = cases.apply(Words.unknown(logic, scale), scale);
      assertThat(implications).isNotEmpty();
      for (BoolExpr premise : implications.stream().map(Implication::premise).distinct().toList()) {
        assertThat(logic.solve(logic.and(premise, logic.allUnknownsPositive())))
            .as("grades that meet the premise")
            .isPresent();
      }
      for (Implication one : implications) {
        assertThat(logic.solve(logic.and(one.premise(), logic.not(one.conclusion()))))
            .as("a counterexample")
            .isEmpty();
      }
    }
  }
}
