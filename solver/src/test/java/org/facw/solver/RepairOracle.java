package org.facw.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.facw.model.Arc;
import org.facw.model.BruteForce;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Preservation;
import org.facw.model.Transitions;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** What a repair is, said plainly, and a search through all edits for a smaller one. */
record RepairOracle(Model model, Repairs.Goal goal) {
  private static final int TENTH = 100_000_000;

  WordAutomaton original() {
    return model.automaton().overWords();
  }

  static boolean acceptsSomething(WordAutomaton automaton) {
    WordAutomaton nothing =
        automaton.with(automaton.frame().withFinals(FuzzySet.EMPTY), Transitions.of(List.of()));
    return !BruteForce.distance(automaton, nothing).value().isZero();
  }

  boolean isRepair(WordAutomaton automaton) {
    return goal.maxDegree()
            .map(limit -> limit.isAtLeast(BruteForce.degree(automaton).value()))
            .orElseGet(() -> Preservation.holds(automaton))
        && automaton.vocabulary().uncovered().equals(original().vocabulary().uncovered())
        && acceptsSomething(automaton)
        && model.requirements().stream()
            .map(required -> Solver.decide(automaton, required, Deadline.never()))
            .allMatch(RequirementAnswer.Holds.class::isInstance);
  }

  /** Where grades may change. */
  List<Edit.Place> places() {
    WordAutomaton automaton = original();
    List<Edit.Place> places = new ArrayList<>();
    for (String word : automaton.letters()) {
      if (goal.change() == Repairs.Change.WORDS) {
        FuzzySet meaning = automaton.vocabulary().meaning(word);
        meaning.support().stream()
            .filter(symbol -> meaning.height().isAbove(meaning.grade(symbol)))
            .forEach(symbol -> places.add(new Edit.InWord(word, symbol)));
      } else {
        for (String from : automaton.states()) {
          if (!goal.locks().contains(new Demand.Lock(from, Optional.of(word)))
              && !goal.locks().contains(new Demand.Lock(from, Optional.empty()))) {
            automaton.states().forEach(to -> places.add(new Edit.InRule(from, word, to)));
          }
        }
      }
    }
    return places;
  }

  boolean allows(Edit edit) {
    return places().contains(edit.place())
        && edit.before().equals(edit.place().gradeIn(original()))
        && edit.after().billionths() % goal.step().map(Grade::billionths).orElse(1) == 0
        && (edit.place() instanceof Edit.InRule
            ? !edit.size().isZero()
            : edit.before().isAbove(edit.after()));
  }

  WordAutomaton applied(List<Edit> edits) {
    Vocabulary vocabulary = original().vocabulary();
    List<Arc> arcs = new ArrayList<>();
    for (Edit edit : edits) {
      if (edit.place() instanceof Edit.InRule rule) {
        arcs.add(new Arc(rule.from(), rule.word(), rule.to(), edit.after()));
      } else if (edit.place() instanceof Edit.InWord entry) {
        FuzzySet meaning = vocabulary.meaning(entry.word());
        vocabulary = vocabulary.with(entry.word(), meaning.with(entry.symbol(), edit.after()));
      }
    }
    return new WordAutomaton(original().frame(), vocabulary, original().transitions().with(arcs));
  }

  /**
   * A repair that is smaller than the given one, or any repair if none is given. New grades are the
   * multiples of the step or, with no step, the tenths and the least positive grade.
   */
  Optional<List<Edit>> smallerThan(Optional<List<Edit>> repair) {
    Set<Grade> values = new TreeSet<>();
    int step = goal.step().map(Grade::billionths).orElse(TENTH);
    for (long value = 0; value <= Grade.ONE.billionths(); value += step) {
      values.add(new Grade((int) value));
    }
    if (goal.step().isEmpty()) {
      values.add(new Grade(1));
    }
    List<List<Edit>> choices = new ArrayList<>();
    for (Edit.Place place : places()) {
      Grade old = place.gradeIn(original());
      choices.add(values.stream().map(v -> new Edit(place, old, v)).filter(this::allows).toList());
    }
    long[] toBeat = repair.map(this::cost).orElse(new long[] {Long.MAX_VALUE});
    List<List<String>> suspects = new ArrayList<>();
    return extend(List.of(), choices, toBeat, automaton -> isRepair(automaton, suspects));
  }

  /** Most candidates fall to a string that felled an earlier one, which is quick to try. */
  private boolean isRepair(WordAutomaton automaton, List<List<String>> suspects) {
    if (goal.maxDegree().isEmpty()) {
      return automaton.extend().on(automaton.vocabulary()).equals(automaton) && isRepair(automaton);
    }
    Grade limit = goal.maxDegree().get();
    if (suspects.stream().anyMatch(string -> automaton.drift(string).isAbove(limit))) {
      return false;
    }
    BruteForce.Maximum degree = BruteForce.degree(automaton);
    if (degree.value().isAbove(limit)) {
      suspects.add(0, degree.string());
      return false;
    }
    return isRepair(automaton);
  }

  private Optional<List<Edit>> extend(
      List<Edit> edits,
      List<List<Edit>> choices,
      long[] toBeat,
      Predicate<WordAutomaton> isRepair) {
    if (Arrays.compare(cost(edits), toBeat) >= 0) {
      return Optional.empty();
    }
    if (choices.isEmpty()) {
      return Optional.of(edits).filter(all -> isRepair.test(applied(all)));
    }
    List<List<Edit>> rest = choices.subList(1, choices.size());
    Optional<List<Edit>> found = extend(edits, rest, toBeat, isRepair);
    for (Edit edit : choices.get(0)) {
      List<Edit> more = new ArrayList<>(edits);
      more.add(edit);
      found = found.or(() -> extend(more, rest, toBeat, isRepair));
    }
    return found;
  }

  private long[] cost(List<Edit> edits) {
    long total = 0;
    long largest = 0;
    for (Edit edit : edits) {
      total += edit.size().billionths();
      largest = Math.max(largest, edit.size().billionths());
    }
    return switch (goal.minimize()) {
      case LARGEST -> new long[] {largest, total};
      case COUNT -> new long[] {edits.size(), total};
      case TOTAL -> new long[] {total};
    };
  }

  /** The least largest change that meets Proposition 3, with nothing else to respect. */
  static Grade closedForm(WordAutomaton automaton) {
    List<String> words = automaton.letters();
    int[][] closure = new int[words.size()][words.size()];
    for (int a = 0; a < words.size(); a++) {
      for (int b = 0; b < words.size(); b++) {
        closure[a][b] = automaton.vocabulary().overlap(words.get(a), words.get(b)).billionths();
      }
    }
    for (int via = 0; via < words.size(); via++) {
      for (int[] row : closure) {
        for (int b = 0; b < words.size(); b++) {
          row[b] = Math.max(row[b], Math.min(row[via], closure[via][b]));
        }
      }
    }
    int least = 0;
    for (String from : automaton.states()) {
      for (String to : automaton.states()) {
        int[] x =
            words.stream().mapToInt(w -> automaton.next(from, w).grade(to).billionths()).toArray();
        for (int a = 0; a < x.length; a++) {
          least = Math.max(least, x[a] - closure[a][a]);
          for (int b = 0; b < x.length; b++) {
            least = Math.max(least, Math.min(closure[a][b] - x[a], (x[b] - x[a] + 1) / 2));
          }
        }
      }
    }
    return new Grade(least);
  }
}
