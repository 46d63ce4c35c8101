package org.facw.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The product (Section VI): pairs of states, with every grade the smaller of its two parts. */
final class Product {
  private final FiniteAutomaton left;
  private final FiniteAutomaton right;
  private final Map<List<String>, String> names = new LinkedHashMap<>();

  Product(FiniteAutomaton left, FiniteAutomaton right) {
    this.left = left;
    this.right = right;
    Set<String> taken = new HashSet<>();
    for (String p : left.states()) {
      for (String q : right.states()) {
        // Names that hold commas can make two pairs look alike; a prime tells them apart.
        StringBuilder name = new StringBuilder("(" + p + "," + q + ")");
        while (!taken.add(name.toString())) {
          name.append('\'');
        }
        names.put(List.of(p, q), name.toString());
      }
    }
  }

  Frame frame() {
    return new Frame(
        List.copyOf(names.values()),
        pairs(left.frame().initial(), right.frame().initial()),
        pairs(left.frame().finals(), right.frame().finals()));
  }

  Transitions transitions() {
    Transitions.Builder table = Transitions.builder();
    names.forEach(
        (pair, name) ->
            left.transitions()
                .from(pair.get(0))
                .forEach(
                    (letter, targets) ->
                        table.add(name, letter, pairs(targets, right.next(pair.get(1), letter)))));
    return table.build();
  }

  private FuzzySet pairs(FuzzySet ofLeft, FuzzySet ofRight) {
    return ofLeft.compose(
        p -> ofRight.image(q -> Objects.requireNonNull(names.get(List.of(p, q)))));
  }
}
