package org.facw.formats.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Node.Entry;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.FuzzySet;

/** Reads the definitions of words, which may use each other in any order. */
final class WordsReader {
  private final NameTable words;
  private final Universe universe;
  private final Problems problems;
  private final SetReader sets;

  WordsReader(NameTable words, NameTable symbols, Problems problems) {
    this.words = words;
    this.universe = new Universe(symbols);
    this.problems = problems;
    this.sets = new SetReader(symbols, problems);
  }

  /** Each word's fuzzy set, in the order of the entries. */
  Map<String, FuzzySet> read(List<Entry> entries) {
    Map<String, Meaning> pending = new LinkedHashMap<>();
    Map<String, Node> places = new HashMap<>();
    for (Entry entry : entries) {
      pending.put(entry.key().text(), meaning(entry));
      places.put(entry.key().text(), entry.value());
    }
    Map<String, FuzzySet> known = new HashMap<>();
    while (!pending.isEmpty()) {
      int before = pending.size();
      for (Map.Entry<String, Meaning> word : pending.entrySet()) {
        if (known.keySet().containsAll(word.getValue().uses())) {
          known.put(word.getKey(), word.getValue().given().apply(known));
        }
      }
      pending.keySet().removeAll(known.keySet());
      if (pending.size() == before) {
        List<String> cycle = cycle(pending);
        problems.add(Objects.requireNonNull(places.get(cycle.get(0))), circular(cycle));
        cycle.forEach(word -> pending.put(word, Meaning.of(FuzzySet.EMPTY)));
      }
    }
    Map<String, FuzzySet> ordered = new LinkedHashMap<>();
    words.names().forEach(word -> ordered.put(word, known.getOrDefault(word, FuzzySet.EMPTY)));
    return ordered;
  }

  private Meaning meaning(Entry entry) {
    if (entry.value().isBlank()) {
      problems.add(
          entry.key(),
          "the word " + Texts.quoted(entry.key().text()) + " has no meaning; the empty one is {}");
    }
    if (!(entry.value() instanceof Scalar scalar)
        || scalar.isBlank()
        || isPlainSet(scalar.text())) {
      return Meaning.of(sets.read(entry.value()));
    }
    return problems
        .parse(
            scalar,
            "a meaning",
            text -> MeaningParser.parse(text, entry.key().text(), words, universe))
        .orElse(Meaning.of(FuzzySet.EMPTY));
  }

  /** A symbol, or a sum with nothing else in it. The set reader finds all the faults of a sum. */
  private boolean isPlainSet(String text) {
    try {
      return (!universe.symbols().isBroken() && universe.symbols().find(text) != null)
          || (words.find(text) == null
              && text.matches("(?is)[0-9.,% ]++/(?!.*(\\s(and|or)\\s|[()])).*"));
    } catch (Mistake ambiguous) {
      return true;
    }
  }

  /** Each of the words waits for another of them, so following them leads into a circle. */
  private static List<String> cycle(Map<String, Meaning> waiting) {
    List<String> path = new ArrayList<>();
    String word = waiting.keySet().iterator().next();
    while (!path.contains(word)) {
      path.add(word);
      Set<String> uses = Objects.requireNonNull(waiting.get(word)).uses();
      word = uses.stream().filter(waiting::containsKey).findFirst().orElseThrow();
    }
    return path.subList(path.indexOf(word), path.size());
  }

  private static String circular(List<String> cycle) {
    return cycle.size() == 1
        ? "the word " + Texts.listed(cycle) + " is defined by itself"
        : "the words " + Texts.listed(cycle) + " are defined by each other, in a cycle";
  }
}
