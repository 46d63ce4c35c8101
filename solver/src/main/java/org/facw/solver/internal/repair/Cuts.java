package org.facw.solver.internal.repair;

import com.microsoft.z3.BoolExpr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.facw.model.FuzzySet;
import org.facw.model.Reading;
import org.facw.model.WordAutomaton;
import org.facw.solver.Edit;
import org.facw.solver.internal.z3.Terms;

/** Formulas that say of the repaired automaton that some grade reaches a positive threshold. */
final class Cuts {
  private record Fit(String word, String other, int threshold) {}

  private final Terms terms;
  private final Problem problem;
  private final WordAutomaton original;
  private final List<String> words;
  private final int rise;
  private final BiFunction<Edit.Place, Integer, BoolExpr> atLeast;
  private final Map<Fit, BoolExpr> overlaps = new HashMap<>();

  /** The formulas if no grade rises by more than so much. */
  Cuts(Terms terms, Problem problem, int rise, BiFunction<Edit.Place, Integer, BoolExpr> atLeast) {
    this.terms = terms;
    this.problem = problem;
    this.original = problem.automaton();
    this.words = original.letters();
    this.rise = rise;
    this.atLeast = atLeast;
  }

  BoolExpr meaning(String word, String symbol, int threshold) {
    return atLeast.apply(new Edit.InWord(word, symbol), threshold);
  }

  /** δ, δ↑ or δ↓ of an arc, whose letter is a symbol in the last case. */
  BoolExpr arc(Reading reading, Edit.InRule arc, int threshold) {
    if (reading == Reading.DESIGNED) {
      return atLeast.apply(arc, threshold);
    }
    List<BoolExpr> ways = new ArrayList<>();
    for (String word : words) {
      Edit.InRule rule = new Edit.InRule(arc.from(), word, arc.to());
      // The fixed factor comes first, so that no unknown is made for a way that cannot be taken.
      if (!problem.changesWords() || rule.gradeIn(original).billionths() >= threshold) {
        BoolExpr fits =
            reading == Reading.VALUES
                ? meaning(word, arc.word(), threshold)
                : overlaps.computeIfAbsent(new Fit(word, arc.word(), threshold), this::overlap);
        if (!terms.isConstant(fits, false)) {
          ways.add(terms.and(fits, atLeast.apply(rule, threshold)));
        }
      }
    }
    return terms.or(ways);
  }

  private BoolExpr overlap(Fit fit) {
    List<BoolExpr> shared = new ArrayList<>();
    FuzzySet both =
        original
            .vocabulary()
            .meaning(fit.word())
            .intersection(original.vocabulary().meaning(fit.other()));
    for (String symbol : both.support()) {
      if (both.grade(symbol).billionths() >= fit.threshold()) {
        shared.add(
            terms.and(
                meaning(fit.word(), symbol, fit.threshold()),
                meaning(fit.other(), symbol, fit.threshold())));
      }
    }
    return terms.or(shared);
  }

  /** A string's grade under a reading, with some states for the final ones. */
  record Run(Reading reading, List<String> string, FuzzySet endsIn) {}

  /** The grade reaches the threshold, by any path at all. */
  BoolExpr anyPath(Run run, int threshold) {
    return paths(
        run,
        threshold,
        state -> threshold > rise ? successors(original, state) : original.states());
  }

  /** It does so between states that a candidate joins. That is sparse, and enough for a premise. */
  BoolExpr knownPath(Run run, int threshold, WordAutomaton candidate) {
    return paths(run, threshold, state -> successors(candidate, state));
  }

  private static Collection<String> successors(WordAutomaton automaton, String state) {
    return FuzzySet.union(automaton.transitions().from(state).values(), set -> set).support();
  }

  private BoolExpr paths(Run run, int threshold, Function<String, Collection<String>> targets) {
    Map<String, List<BoolExpr>> ways = new LinkedHashMap<>();
    FuzzySet start = original.frame().initial();
    for (String state : start.support()) {
      ways.put(state, List.of(terms.constant(start.grade(state).billionths() >= threshold)));
    }
    int left = run.string().size();
    for (String letter : run.string()) {
      boolean last = --left == 0;
      Map<String, List<BoolExpr>> next = new LinkedHashMap<>();
      ways.forEach(
          (from, options) -> {
            BoolExpr there = terms.or(options);
            for (String to :
                terms.isConstant(there, false) ? List.<String>of() : targets.apply(from)) {
              if (!last || ends(run, to, threshold)) {
                BoolExpr arc = arc(run.reading(), new Edit.InRule(from, letter, to), threshold);
                next.computeIfAbsent(to, unused -> new ArrayList<>()).add(terms.and(there, arc));
              }
            }
          });
      ways = next;
    }
    ways.keySet().removeIf(state -> !ends(run, state, threshold));
    return terms.or(ways.values().stream().flatMap(List::stream).toList());
  }

  private static boolean ends(Run run, String state, int threshold) {
    return run.endsIn().grade(state).billionths() >= threshold;
  }
}
