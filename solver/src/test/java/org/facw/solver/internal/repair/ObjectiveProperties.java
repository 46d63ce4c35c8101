package org.facw.solver.internal.repair;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.facw.solver.Deadline;
import org.facw.solver.internal.z3.Query;
import org.facw.solver.internal.z3.Scope;
import org.facw.solver.internal.z3.Terms;

class ObjectiveProperties {
  private static final int WISHES = 6;

  /** Weighted wishes, and sets of them (as bits) that cannot all be granted. */
  record Puzzle(List<Integer> weights, List<Integer> conflicts) {
    int loss(IntPredicate granted) {
      return IntStream.range(0, WISHES).filter(granted.negate()).map(weights::get).sum();
    }

    int leastLoss() {
      return IntStream.range(0, 1 << WISHES)
          .filter(granted -> conflicts.stream().noneMatch(set -> (set & granted) == set))
          .map(granted -> loss(wish -> has(granted, wish)))
          .min()
          .orElseThrow();
    }
  }

  private static boolean has(int set, int member) {
    return (set >> member & 1) == 1;
  }

  @Provide
  Arbitrary<Puzzle> puzzles() {
    Arbitrary<Integer> conflicts =
        Arbitraries.integers()
            .between(0, WISHES - 1)
            .set()
            .ofMinSize(2)
            .ofMaxSize(3)
            .map(members -> members.stream().mapToInt(member -> 1 << member).sum());
    Arbitrary<Integer> weights =
        Arbitraries.oneOf(
            Arbitraries.integers().between(1, 4), Arbitraries.integers().between(1, 1_000_000));
    return Combinators.combine(
            weights.list().ofSize(WISHES), conflicts.list().ofMinSize(3).ofMaxSize(20))
        .as(Puzzle::new);
  }

  @Provide
  Arbitrary<List<Puzzle>> manyPuzzles() {
    return puzzles().list().ofMinSize(15).ofMaxSize(20);
  }

  @Property(tries = 60)
  void theLossIsTheLeastOfAll(@ForAll("puzzles") Puzzle puzzle) {
    assertThat(loss(List.of(puzzle))).isEqualTo(puzzle.leastLoss());
  }

  /** So many conflicts are looked for in batches of wishes. */
  @Property(tries = 4)
  void independentLossesAddUp(@ForAll("manyPuzzles") List<Puzzle> puzzles) {
    assertThat(loss(puzzles)).isEqualTo(puzzles.stream().mapToInt(Puzzle::leastLoss).sum());
  }

  private static int loss(List<Puzzle> puzzles) {
    return Scope.call(Deadline.after(Duration.ofMinutes(2)), terms -> loss(puzzles, terms));
  }

  private static int loss(List<Puzzle> puzzles, Terms terms) {
    Query query = terms.booleanQuery();
    Objective objective = new Objective(terms, query);
    List<List<BoolExpr>> flags = new ArrayList<>();
    for (Puzzle puzzle : puzzles) {
      List<BoolExpr> granted = puzzle.weights().stream().map(weight -> terms.flag()).toList();
      flags.add(granted);
      IntStream.range(0, WISHES)
          .forEach(wish -> objective.prefer(granted.get(wish), puzzle.weights().get(wish)));
      for (int set : puzzle.conflicts()) {
        List<BoolExpr> members =
            IntStream.range(0, WISHES).filter(w -> has(set, w)).mapToObj(granted::get).toList();
        query.add(terms.not(terms.and(members)));
      }
    }
    do {
      objective.tighten();
      assertThat(objective.propose()).isPresent();
    } while (!objective.isTight());
    // Once the optimum is fixed, whatever solution Z3 picks must reach it.
    objective.fix();
    Query.Solution solution = query.solve().orElseThrow();
    return IntStream.range(0, puzzles.size())
        .map(i -> puzzles.get(i).loss(wish -> solution.isTrue(flags.get(i).get(wish))))
        .sum();
  }
}
