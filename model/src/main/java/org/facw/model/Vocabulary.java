package org.facw.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Named words over some symbols.
 *
 * @param symbols the real input values
 * @param meanings each word's fuzzy set of symbols, in the order in which words are shown
 */
public record Vocabulary(List<String> symbols, Map<String, FuzzySet> meanings) {
  public Vocabulary {
    symbols = Names.distinct("symbol", symbols);
    meanings = Names.orderedCopy(meanings);
    Set<String> declared = new HashSet<>(symbols);
    for (FuzzySet meaning : meanings.values()) {
      Names.requireDeclared("symbol", meaning.support(), declared);
    }
  }

  /** One word for each symbol, of the same name, that holds that symbol alone. */
  public static Vocabulary singletons(List<String> symbols) {
    Map<String, FuzzySet> meanings = new LinkedHashMap<>();
    symbols.forEach(symbol -> meanings.put(symbol, FuzzySet.crisp(symbol)));
    return new Vocabulary(symbols, meanings);
  }

  /** The words' names, as a new list. */
  public List<String> words() {
    return List.copyOf(meanings.keySet());
  }

  public FuzzySet meaning(String word) {
    FuzzySet meaning = meanings.get(word);
    if (meaning == null) {
      throw Names.unknown("word", word);
    }
    return meaning;
  }

  /** A string of names as a string of fuzzy sets. */
  public List<FuzzySet> meanings(List<String> words) {
    return words.stream().map(this::meaning).toList();
  }

  /** This vocabulary with one word added or redefined. */
  public Vocabulary with(String word, FuzzySet meaning) {
    Map<String, FuzzySet> changed = new LinkedHashMap<>(meanings);
    changed.put(word, meaning);
    return new Vocabulary(symbols, changed);
  }

  /** O(A, B) = height(A ∩ B). A word's overlap with itself is its height. */
  public Grade overlap(String word, String otherWord) {
    return meaning(word).overlap(meaning(otherWord));
  }

  /** The fuzzy description of an input (Section IV): how far it fits each word. */
  public FuzzySet describe(FuzzySet input) {
    return FuzzySet.tabulate(meanings.keySet(), word -> meaning(word).intersection(input).height());
  }

  /** The symbols that have grade zero in every word. */
  public List<String> uncovered() {
    Set<String> covered = FuzzySet.union(meanings.values(), meaning -> meaning).support();
    return symbols.stream().filter(symbol -> !covered.contains(symbol)).toList();
  }

  /** Whether every symbol has a positive grade in some word. */
  public boolean isComplete() {
    return uncovered().isEmpty();
  }

  /**
   * Whether both have the same words with the same meanings; order and spelling of numbers aside.
   */
  public boolean hasSameWordsAs(Vocabulary other) {
    UnaryOperator<String> spelling = Symbols.spelledLike(symbols);
    return meanings.keySet().equals(other.meanings.keySet())
        && meanings.keySet().stream()
            .allMatch(word -> meaning(word).equals(other.meaning(word).image(spelling)));
  }
}
