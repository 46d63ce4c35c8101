package org.facw.checker.internal.result;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.facw.model.Arc;
import org.facw.model.Automaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.solver.SolverFault;
import org.jspecify.annotations.Nullable;

/** Finds the path that gives a string its grade. */
final class BestPath {
  private BestPath() {}

  /** A path's last transition, and how many of its transitions the other automaton lacks. */
  private record Trail(@Nullable Trail before, @Nullable Arc last, int lacking) {}

  /**
   * A path along the string, from the start to {@code ends}, that never falls below {@code grade}.
   * Of all such paths, it has the fewest transitions that do fall below it in {@code other}.
   */
  static List<Arc> find(
      Automaton<String> automaton,
      Automaton<String> other,
      List<String> string,
      FuzzySet ends,
      Grade grade) {
    Map<String, Trail> trails = new LinkedHashMap<>();
    for (Map.Entry<String, Grade> start : automaton.frame().initial().grades().entrySet()) {
      if (start.getValue().isAtLeast(grade)) {
        trails.put(start.getKey(), new Trail(null, null, 0));
      }
    }
    for (String letter : string) {
      trails = step(trails, automaton, other, letter, grade);
    }
    Trail best =
        trails.entrySet().stream()
            .filter(end -> ends.grade(end.getKey()).isAtLeast(grade))
            .map(Map.Entry::getValue)
            .min(Comparator.comparingInt(Trail::lacking))
            .orElseThrow(() -> new SolverFault("no path gives a witness its grade " + grade));
    Deque<Arc> path = new ArrayDeque<>();
    for (Trail trail = best; trail != null && trail.last != null; trail = trail.before) {
      path.addFirst(trail.last);
    }
    return List.copyOf(path);
  }

  private static Map<String, Trail> step(
      Map<String, Trail> trails,
      Automaton<String> automaton,
      Automaton<String> other,
      String letter,
      Grade grade) {
    Map<String, Trail> longer = new LinkedHashMap<>();
    trails.forEach(
        (from, trail) -> {
          FuzzySet inOther = other.next(from, letter);
          for (Map.Entry<String, Grade> target : automaton.next(from, letter).grades().entrySet()) {
            if (target.getValue().isAtLeast(grade)) {
              String to = target.getKey();
              int lacking = trail.lacking + (inOther.grade(to).isAtLeast(grade) ? 0 : 1);
              longer.merge(
                  to,
                  new Trail(trail, new Arc(from, letter, to, target.getValue()), lacking),
                  (known, found) -> found.lacking < known.lacking ? found : known);
            }
          }
        });
    return longer;
  }
}
