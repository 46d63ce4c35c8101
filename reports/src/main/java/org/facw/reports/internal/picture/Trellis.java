package org.facw.reports.internal.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.facw.model.FuzzySet;

/**
 * The moments and states of a trace that a picture has room for.
 *
 * @param activeStates how many states have a grade at one of these moments
 */
record Trellis(List<Integer> moments, List<String> states, int activeStates) {
  private static final int MOST_MOMENTS = 10;
  private static final int MOST_STATES = 12;

  /** Prefers the states on the path, then those that give the grade, then those that differ. */
  static Trellis of(Trace trace) {
    List<Integer> moments = trace.moments(MOST_MOMENTS);
    Set<String> active =
        trace.tracks().stream()
            .flatMap(track -> moments.stream().flatMap(m -> track.after(m).support().stream()))
            .collect(Collectors.toSet());
    FuzzySet ending =
        FuzzySet.union(trace.tracks(), track -> track.after(trace.string().size()))
            .intersection(trace.ends());
    List<String> inOrder =
        trace.tracks().get(0).automaton().states().stream().filter(active::contains).toList();
    Comparator<String> byWeight =
        Comparator.comparing((String s) -> moments.stream().anyMatch(m -> trace.passes(m, s)))
            .thenComparing(ending::grade)
            .thenComparing(s -> moments.stream().anyMatch(m -> trace.differs(m, s)));
    Set<String> chosen =
        inOrder.stream().sorted(byWeight.reversed()).limit(MOST_STATES).collect(Collectors.toSet());
    return new Trellis(moments, inOrder.stream().filter(chosen::contains).toList(), active.size());
  }

  /** Whether steps are left out before this column. */
  boolean skipsBefore(int column) {
    return column > 0 && moments.get(column) > moments.get(column - 1) + 1;
  }
}
