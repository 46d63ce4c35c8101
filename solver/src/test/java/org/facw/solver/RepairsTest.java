package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.solver.SampleAutomata.gasCooker;
import static org.facw.solver.SampleAutomata.twoWords;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.facw.model.AutomatonBuilder;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Preservation;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.StringPattern;
import org.facw.model.WordAutomaton;
import org.facw.solver.Repairs.Change;
import org.facw.solver.Repairs.Goal;
import org.facw.solver.Repairs.Minimize;
import org.junit.jupiter.api.Test;

class RepairsTest {
  private static Goal goal(Minimize minimize, Change change, Demand.Lock... locks) {
    return new Goal(minimize, change, Optional.empty(), List.of(locks), Optional.empty());
  }

  private static Demand.Lock lock(String state, String word) {
    return new Demand.Lock(state, Optional.of(word));
  }

  private static Repairs.Answer find(WordAutomaton automaton, Goal goal) {
    return Repairs.find(Model.of("model", automaton), goal, Deadline.after(Duration.ofMinutes(2)));
  }

  private static Repairs.Repaired repair(WordAutomaton automaton, Goal goal) {
    return (Repairs.Repaired) find(automaton, goal);
  }

  @Test
  void theGasCookerNeedsAFifth() {
    Repairs.Repaired repair = repair(gasCooker(), Goal.DEFAULT);

    assertThat(repair.largest()).isEqualTo(Grade.of(0.2));
    assertThat(repair.lowerBound()).isEqualByComparingTo("0.2");
    assertThat(repair.total()).isEqualByComparingTo("3.2");
    assertThat(repair.edits())
        .hasSize(16)
        .startsWith(new Edit(new Edit.InRule("low", "small", "warm"), Grade.ZERO, Grade.of(0.2)));
    assertThat(repair.moved().bounds()).isEqualTo(Bounds.exactly(Grade.of(0.1)));
  }

  /** Costs with no common measure can be split without end, unless the large ones go first. */
  @Test
  void anOptimumAmongUnevenGradesIsProved() {
    double strong = 0.686198208;
    double weak = 0.073938456;
    double faint = 0.041241337;
    WordAutomaton automaton =
        WordAutomaton.builder()
            .states("p", "q", "r")
            .initial(FuzzySet.of("q", strong).with("p", weak))
            .finals(FuzzySet.of("p", 1).with("q", faint))
            .symbols("1", "2", "3")
            .word("a", FuzzySet.crisp("2"))
            .word("b", FuzzySet.of("3", strong).with("2", 1))
            .word("c", FuzzySet.of("2", strong).with("3", strong).with("1", 1))
            .rule("p", "a", FuzzySet.of("q", weak))
            .rule("p", "b", FuzzySet.of("p", weak).with("q", faint))
            .rule("p", "c", FuzzySet.of("r", strong))
            .rule("q", "a", FuzzySet.of("p", strong))
            .rule("q", "b", FuzzySet.of("p", weak).with("r", faint))
            .rule("r", "a", FuzzySet.of("p", strong).with("r", strong))
            .rule("r", "b", FuzzySet.of("q", strong).with("r", strong))
            .rule("r", "c", FuzzySet.of("p", 1).with("q", strong))
            .overWords();
    Optional<Grade> half = Optional.of(Grade.of(strong / 2));

    Repairs.Repaired repair =
        repair(
            automaton,
            new Goal(Minimize.LARGEST, Change.TRANSITIONS, half, List.of(), Optional.empty()));

    assertThat(repair.optimal()).isTrue();
    assertThat(repair.largest()).isEqualTo(Grade.of(strong / 4));
    assertThat(repair.total()).isEqualByComparingTo("0.8814204");
  }

  @Test
  void onlyTheLocksInConflictAreNamed() {
    Demand.Lock small = lock("low", "small");
    Demand.Lock medium = lock("low", "medium");
    Goal goal = goal(Minimize.LARGEST, Change.TRANSITIONS, small, lock("warm", "large"), medium);

    assertThat(find(gasCooker(), goal)).isEqualTo(new Repairs.Impossible(List.of(small, medium)));
  }

  @Test
  void theLastAcceptingPathIsNotErased() {
    // Erasing the one rule would be the cheapest edit by any measure.
    WordAutomaton automaton =
        twoWords()
            .states("p", "q")
            .initial("p")
            .finals(FuzzySet.crisp("q"))
            .word("c", FuzzySet.crisp("3"))
            .rule("p", "a", FuzzySet.of("q", 0.2))
            .overWords();

    assertThat(repair(automaton, goal(Minimize.COUNT, Change.TRANSITIONS)).edits())
        .extracting(Edit::after)
        .containsExactly(Grade.of(0.2), Grade.of(0.2));
  }

  @Test
  void aModelWithNoFinalStateHasNoRepair() {
    WordAutomaton automaton = twoWords().states("p").initial("p").rule("p", "a", "p").overWords();

    assertThat(find(automaton, Goal.DEFAULT))
        .isEqualTo(new Repairs.Impossible(List.of(new Demand.Acceptance())));
  }

  @Test
  void aPeakThatIsInTheWayIsNamed() {
    WordAutomaton automaton =
        WordAutomaton.builder()
            .states("p")
            .initial("p")
            .finals(FuzzySet.crisp("p"))
            .symbols("1", "2")
            .word("a", FuzzySet.crisp("1", "2"))
            .word("b", FuzzySet.crisp("2"))
            .rule("p", "b", "p")
            .overWords();

    assertThat(find(automaton, goal(Minimize.LARGEST, Change.WORDS)))
        .isEqualTo(new Repairs.Impossible(List.of(new Demand.Peak("a"))));
  }

  @Test
  void aPassedDeadlineProvesNothing() {
    assertThat(
            Repairs.find(Model.of("m", gasCooker()), Goal.DEFAULT, Deadline.after(Duration.ZERO)))
        .isEqualTo(new Repairs.Unknown(Limit.TIME));
  }

  @Test
  void aLockOnAnUnknownRuleIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> find(gasCooker(), goal(Minimize.TOTAL, Change.TRANSITIONS, lock("low", "huge"))));
  }

  private static WordAutomaton tangle(int states) {
    Random random = new Random(1);
    AutomatonBuilder builder = twoWords().initial("q0");
    FuzzySet.Builder finals = FuzzySet.builder();
    for (int state = 0; state < states; state++) {
      builder.states("q" + state);
      finals.add("q" + state, Grade.of(random.nextInt(2)));
      for (String word : List.of("a", "b")) {
        builder.rule("q" + state, word, "q" + random.nextInt(states));
      }
    }
    return builder.finals(finals.build()).overWords();
  }

  @Test
  void aLargeModelSplitsIntoItsPairs() {
    Repairs.Repaired repair = repair(tangle(60), Goal.DEFAULT);

    assertThat(repair.optimal()).isTrue();
    assertThat(repair.largest()).isEqualTo(Grade.of(0.3));
    assertThat(Preservation.holds(repair.automaton().overWords())).isTrue();
  }

  @Test
  void aSearchThatIsCutShortStillGivesARepair() {
    Grade limit = Grade.of(0.1);
    Goal goal =
        new Goal(
            Minimize.COUNT, Change.TRANSITIONS, Optional.of(limit), List.of(), Optional.empty());

    Repairs.Answer answer =
        Repairs.find(
            Model.of("model", tangle(60)),
            goal,
            Deadline.never(),
            first -> Thread.currentThread().interrupt());

    assertThat(Thread.interrupted()).isTrue();
    Repairs.Repaired repair = (Repairs.Repaired) answer;
    assertThat(repair.optimal()).isFalse();
    assertThat(repair.limit()).contains(Limit.INTERRUPT);
    assertThat(Solver.degree(repair.automaton().overWords(), Deadline.never()).bounds().upper())
        .isLessThanOrEqualTo(limit);
  }

  /** Symbol 2 has one word, and symbol 3 has two. */
  private static Repairs.Answer forbiddingValues(String... symbols) {
    WordAutomaton automaton =
        WordAutomaton.builder()
            .states("p", "q")
            .initial("p")
            .finals(FuzzySet.crisp("q"))
            .symbols("1", "2", "3", "4", "5")
            .word("a", FuzzySet.of("1", 1).with("2", 0.1))
            .word("b", FuzzySet.of("3", 0.5).with("4", 1))
            .word("c", FuzzySet.of("3", 0.6).with("5", 1))
            .rule("p", "a", "q")
            .rule("q", "b", "q")
            .overWords();
    StringPattern string =
        new StringPattern.Sequence(
            Stream.of(symbols)
                .<StringPattern>map(s -> new StringPattern.OneOf(Set.of(s)))
                .toList());
    Requirement never =
        new Requirement(
            "never",
            String.join(" ", symbols),
            string,
            Reading.VALUES,
            Optional.empty(),
            Optional.empty(),
            Optional.of(Grade.ZERO));
    return Repairs.find(
        new Model("model", "", automaton, Optional.empty(), List.of(never)),
        new Goal(Minimize.TOTAL, Change.WORDS, Optional.of(Grade.ONE), List.of(), Optional.empty()),
        Deadline.after(Duration.ofMinutes(2)));
  }

  @Test
  void aCheaperEditThatWouldUncoverASymbolIsPassedOver() {
    Repairs.Repaired repair = (Repairs.Repaired) forbiddingValues("2", "3");

    assertThat(repair.edits())
        .containsExactly(new Edit(new Edit.InWord("b", "3"), Grade.of(0.5), Grade.ZERO));
    assertThat(repair.optimal()).isTrue();
  }

  @Test
  void coverageIsNamedWhereOnlyUncoveringWouldHelp() {
    assertThat(((Repairs.Impossible) forbiddingValues("2")).conflict())
        .hasExactlyElementsOfTypes(Demand.Required.class, Demand.Coverage.class);
  }
}
