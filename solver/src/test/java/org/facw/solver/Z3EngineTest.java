package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.solver.SampleAutomata.gasCooker;
import static org.facw.solver.SampleAutomata.lateDrift;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facw.model.AutomatonBuilder;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Preservation;
import org.facw.model.WordAutomaton;
import org.facw.solver.internal.z3.Z3Engine;
import org.junit.jupiter.api.Test;

class Z3EngineTest {
  private static Consistency check(WordAutomaton automaton) {
    return Z3Engine.check(automaton, Deadline.never(), bounds -> {});
  }

  @Test
  void threadsGiveTheSameAnswerSideBySide() {
    List<Consistency> answers =
        IntStream.range(0, 4).parallel().mapToObj(unused -> check(gasCooker())).toList();

    assertThat(answers).containsOnly(answers.get(0));
    assertThat(answers.get(0).degree().witness())
        .contains(new Witness(List.of("small"), Grade.of(0.1), Grade.of(0.2), true));
    assertThat(answers.get(0).violations().count()).isEqualTo(16);
  }

  @Test
  void aPassedDeadlineProvesNothing() {
    Consistency answer = Z3Engine.check(gasCooker(), Deadline.after(Duration.ZERO), bounds -> {});

    assertThat(answer.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(answer.degree().bounds()).isEqualTo(new Bounds(Grade.ZERO, Grade.ONE));
    assertThat(answer.degree().limit()).contains(Limit.TIME);
    assertThat(answer.violations().complete()).isFalse();
  }

  @Test
  void anInterruptKeepsWhatWasFoundAndStaysSet() {
    Consistency answer =
        Z3Engine.check(
            gasCooker(),
            Deadline.never(),
            bounds -> {
              if (!bounds.lower().isZero()) {
                Thread.currentThread().interrupt();
              }
            });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(answer.degree().bounds()).isEqualTo(new Bounds(Grade.of(0.1), Grade.of(0.2)));
    assertThat(answer.degree().limit()).contains(Limit.INTERRUPT);
  }

  @Test
  void theUnrollingAloneStopsAtItsDepthOrOnceItHasEnough() {
    WordAutomaton late = lateDrift(5);

    assertThat(Z3Engine.unroll(late, 4, Grade.ONE, Deadline.never()))
        .isEqualTo(new Z3Engine.Unrolled(Optional.empty(), Optional.empty()));
    assertThat(Z3Engine.unroll(late, 5, Grade.ONE, Deadline.never()).best()).isPresent();
    assertThat(Z3Engine.unroll(late, Integer.MAX_VALUE, Grade.of(0.3), Deadline.never()).best())
        .map(Witness::gap)
        .contains(Grade.of(0.3));
    assertThat(Z3Engine.unroll(late, 5, Grade.ONE, Deadline.after(Duration.ZERO)).limit())
        .contains(Limit.TIME);
  }

  @Test
  void onlyTheWorstThousandViolationsAreListed() {
    AutomatonBuilder builder = SampleAutomata.twoWords().initial("q0");
    FuzzySet.Builder everywhere = FuzzySet.builder();
    for (int state = 0; state < 33; state++) {
      everywhere.add("q" + state, Grade.of(state % 2 == 0 ? 0.1 : 0.2));
    }
    for (int state = 0; state < 33; state++) {
      builder.states("q" + state).rule("q" + state, "a", everywhere.build());
    }
    WordAutomaton automaton = builder.overWords();

    assertThat(check(automaton).violations())
        .isEqualTo(
            new Violations(33 * 33, Preservation.violations(automaton).subList(0, 1_000), true));
  }
}
