package org.facw.formats.internal.read;

import java.util.Map;
import java.util.function.Function;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Numbers;
import org.facw.formats.internal.text.Quoting;
import org.facw.formats.internal.text.SourceText;
import org.facw.formats.internal.text.Texts;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** What a typed text means as an input of a model. */
public final class Inputs {
  /**
   * A word to feed to an automaton.
   *
   * @param name the model's name for it, or the text that defines a new word
   * @param declared whether it is one of the model's own words
   */
  public record Word(String name, FuzzySet meaning, boolean declared) {}

  private final Map<String, FuzzySet> meanings;
  private final NameTable words;
  private final Universe universe;
  private final NameTable states;

  /** For an automaton over values, no word is declared, and a symbol means its singleton. */
  public Inputs(FiniteAutomaton automaton) {
    Vocabulary vocabulary =
        automaton instanceof WordAutomaton overWords
            ? overWords.vocabulary()
            : new Vocabulary(automaton.letters(), Map.of());
    meanings = vocabulary.meanings();
    words = NameTable.of("word", vocabulary.words());
    universe = new Universe(NameTable.of("symbol", vocabulary.symbols()));
    states = NameTable.of("state", automaton.states());
  }

  /**
   * One of the model's words, or any text that could define one.
   *
   * @throws BadInputException with a caret and a suggestion
   */
  public Word word(String text) {
    return located(text, this::parseWord);
  }

  /** The declared symbol that the text means; numbers match by value. Throws like {@link #word}. */
  public String symbol(String text) {
    return located(text, this::parseSymbol);
  }

  /** The declared state that the text means. Throws like {@link #word}. */
  public String state(String text) {
    return located(text, states::require);
  }

  Word parseWord(String text) {
    // A spreadsheet puts quotes around a definition with commas in it.
    String bare = Quoting.unquote(text);
    String name = words.find(text);
    if (name == null) {
      name = words.find(bare);
    }
    if (name != null) {
      return new Word(name, meanings.getOrDefault(name, FuzzySet.EMPTY), true);
    }
    String symbol = universe.symbols().find(text);
    if (symbol == null) {
      symbol = universe.symbols().find(bare);
    }
    FuzzySet meaning =
        symbol != null
            ? FuzzySet.crisp(symbol)
            : MeaningParser.parse(Texts.normalized(bare), null, words, universe)
                .given()
                .apply(meanings);
    return new Word(Texts.clean(bare), meaning, false);
  }

  String parseSymbol(String text) {
    String symbol = universe.symbols().find(text);
    if (symbol == null) {
      symbol = universe.symbols().find(Numbers.ungrouped(Quoting.unquote(text)));
    }
    return symbol != null ? symbol : universe.symbols().require(Quoting.unquote(text));
  }

  private static <T> T located(String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (Mistake mistake) {
      throw SourceText.of(text).error(mistake.index(), mistake.reason());
    }
  }
}
