package org.facw.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A transition table: state → letter → fuzzy set of states. Empty rules are not stored. */
public final class Transitions {
  private final Map<String, Map<String, FuzzySet>> rules;

  private Transitions(Map<String, Map<String, FuzzySet>> rules) {
    this.rules = rules;
  }

  /** The table of a transition function. */
  public static Transitions tabulate(
      List<String> states, List<String> letters, BiFunction<String, String, FuzzySet> next) {
    Builder table = builder();
    states.forEach(
        state -> letters.forEach(letter -> table.add(state, letter, next.apply(state, letter))));
    return table.build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** δ(p, x); empty where there is no rule. */
  public FuzzySet next(String state, String letter) {
    return from(state).getOrDefault(letter, FuzzySet.EMPTY);
  }

  /** The non-empty rules of one state, by letter. */
  public Map<String, FuzzySet> from(String state) {
    return rules.getOrDefault(state, Map.of());
  }

  /** Every entry of positive grade, in the order given. */
  public List<Arc> arcs() {
    List<Arc> arcs = new ArrayList<>();
    rules.forEach(
        (from, row) ->
            row.forEach(
                (letter, targets) ->
                    targets
                        .grades()
                        .forEach((to, grade) -> arcs.add(new Arc(from, letter, to, grade)))));
    return Collections.unmodifiableList(arcs);
  }

  /** This table with some entries replaced; grade zero removes one. */
  public Transitions with(Collection<Arc> changes) {
    Builder table = builder();
    rules.forEach((from, row) -> table.rules.put(from, new LinkedHashMap<>(row)));
    for (Arc arc : changes) {
      Map<String, FuzzySet> row = table.row(arc.from());
      row.put(
          arc.letter(), row.getOrDefault(arc.letter(), FuzzySet.EMPTY).with(arc.to(), arc.grade()));
    }
    return table.build();
  }

  /** This table cut down to some states, in sources and in targets. */
  public Transitions restrictedTo(Set<String> states) {
    return of(
        arcs().stream()
            .filter(arc -> states.contains(arc.from()) && states.contains(arc.to()))
            .toList());
  }

  /** The table that holds these entries; of repeated ones the largest counts. */
  public static Transitions of(Collection<Arc> arcs) {
    Map<List<String>, FuzzySet.Builder> targets = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      targets
          .computeIfAbsent(List.of(arc.from(), arc.letter()), rule -> FuzzySet.builder())
          .add(arc.to(), arc.grade());
    }
    Builder table = builder();
    targets.forEach((rule, set) -> table.add(rule.get(0), rule.get(1), set.build()));
    return table.build();
  }

  void requireWithin(Frame frame, String letterKind, Collection<String> letters) {
    Set<String> declaredStates = new HashSet<>(frame.states());
    Set<String> declaredLetters = new HashSet<>(letters);
    Names.requireDeclared("state", rules.keySet(), declaredStates);
    for (Map<String, FuzzySet> row : rules.values()) {
      Names.requireDeclared(letterKind, row.keySet(), declaredLetters);
      row.values()
          .forEach(targets -> Names.requireDeclared("state", targets.support(), declaredStates));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transitions table && rules.equals(table.rules);
  }

  @Override
  public int hashCode() {
    return rules.hashCode();
  }

  @Override
  public String toString() {
    return rules.toString();
  }

  /** Collects rules. Two rules for one state and letter unite. */
  public static final class Builder {
    private final Map<String, Map<String, FuzzySet>> rules = new LinkedHashMap<>();

    private Builder() {}

    public Builder add(String state, String letter, FuzzySet targets) {
      row(state).merge(letter, targets, (earlier, later) -> earlier.union(later));
      return this;
    }

    private Map<String, FuzzySet> row(String state) {
      return rules.computeIfAbsent(state, unused -> new LinkedHashMap<>());
    }

    public Transitions build() {
      Map<String, Map<String, FuzzySet>> table = new LinkedHashMap<>();
      rules.forEach(
          (state, row) -> {
            row.values().removeIf(FuzzySet::isEmpty);
            if (!row.isEmpty()) {
              table.put(state, Names.orderedCopy(row));
            }
          });
      return new Transitions(table);
    }
  }
}
