package org.facw.formats.internal.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.facw.model.FuzzySet;

/**
 * The definition of a word, before the words that it uses are known.
 *
 * @param uses the other words that it names
 * @param given its fuzzy set, given theirs
 */
record Meaning(Set<String> uses, Function<Map<String, FuzzySet>, FuzzySet> given) {
  static Meaning of(FuzzySet set) {
    return new Meaning(Set.of(), words -> set);
  }

  static Meaning ofWord(String word) {
    return new Meaning(Set.of(word), words -> words.getOrDefault(word, FuzzySet.EMPTY));
  }

  Meaning map(UnaryOperator<FuzzySet> hedge) {
    return new Meaning(uses, words -> hedge.apply(given.apply(words)));
  }

  static Meaning combine(List<Meaning> parts, BinaryOperator<FuzzySet> operator) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Set<String> uses = new LinkedHashSet<>();
    parts.forEach(part -> uses.addAll(part.uses));
    return new Meaning(
        uses,
        words ->
            parts.stream().map(part -> part.given.apply(words)).reduce(operator).orElseThrow());
  }
}
