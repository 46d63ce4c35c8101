package org.facw.formats.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.formats.internal.rulebase.Dialect;
import org.facw.formats.internal.rulebase.ToolWords;
import org.facw.formats.internal.table.Tables;
import org.facw.formats.internal.table.WordTable;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Node.Entry;
import org.facw.formats.internal.tree.Node.Mapping;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Transitions;
import org.facw.model.ValueAutomaton;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/**
 * The symbols and words of a model.
 *
 * @param letters the words, or the symbols if the automaton is over values
 * @param meanings absent if the automaton is over values
 * @param places where each word is defined
 */
record Alphabet(
    NameTable symbols,
    NameTable letters,
    Optional<Map<String, FuzzySet>> meanings,
    Map<String, Node> places) {

  static Alphabet read(Fields fields, Path file, Problems problems) {
    Optional<Node> words = fields.optional("words");
    Optional<Scalar> external = words.flatMap(ExternalFile::in);
    if (external.isPresent()) {
      Optional<NameTable> symbols =
          fields.optional("symbols").map(node -> Declarations.symbols(node, problems));
      Optional<Scalar> variable = variable(words.orElseThrow(), problems);
      return ExternalFile.read(
              external.get(), file, problems, path -> external(path, variable, symbols, problems))
          .orElse(withoutWords(symbols.orElse(NameTable.broken("symbol"))));
    }
    NameTable symbols = requiredSymbols(fields, problems);
    return words.isPresent()
        ? defined(words.get(), symbols, problems)
        : new Alphabet(symbols, symbols, Optional.empty(), Map.of());
  }

  private static Optional<Scalar> variable(Node reference, Problems problems) {
    if (!(reference instanceof Mapping map)) {
      return Optional.empty();
    }
    return new Fields(map, List.of("file", "variable"), problems)
        .optional("variable")
        .flatMap(node -> problems.parse(node, "a variable", name -> (Scalar) node));
  }

  private static Alphabet external(
      Path path, Optional<Scalar> variable, Optional<NameTable> symbols, Problems problems) {
    if (Dialect.of(path).isEmpty() && variable.isEmpty()) {
      WordTable.Words table = Tables.words(path, symbols, problems);
      return defined(table.definitions(), table.symbols(), problems);
    }
    ToolWords terms = ToolWords.read(path, variable, symbols, problems);
    NameTable words = NameTable.of("word", List.copyOf(terms.meanings().keySet()));
    return new Alphabet(terms.symbols(), words, Optional.of(terms.meanings()), terms.places());
  }

  private static NameTable requiredSymbols(Fields fields, Problems problems) {
    return fields
        .required("symbols", "[1, 2, 3]")
        .map(node -> Declarations.symbols(node, problems))
        .orElse(NameTable.broken("symbol"));
  }

  private static Alphabet defined(Node definitions, NameTable symbols, Problems problems) {
    List<Entry> entries = problems.entries(definitions, "a map from each word to its meaning");
    if (entries.size() > Limits.WORDS) {
      problems.add(entries.get(Limits.WORDS).key(), Limits.exceeded(Limits.WORDS, "words"));
      throw problems.failure();
    }
    if (!(definitions instanceof Mapping) && !definitions.isBlank()) {
      return withoutWords(symbols);
    }
    Map<String, Node> places =
        Declarations.names("word", entries.stream().map(Entry::key).toList(), problems);
    NameTable words = NameTable.of("word", List.copyOf(places.keySet()));
    return new Alphabet(
        symbols,
        words,
        Optional.of(new WordsReader(words, symbols, problems).read(entries)),
        places);
  }

  /** Stands in where the words could not be read. */
  private static Alphabet withoutWords(NameTable symbols) {
    return new Alphabet(symbols, NameTable.broken("word"), Optional.of(Map.of()), Map.of());
  }

  FiniteAutomaton automaton(Frame frame, Transitions transitions) {
    return meanings.isPresent()
        ? new WordAutomaton(frame, new Vocabulary(symbols.names(), meanings.get()), transitions)
        : new ValueAutomaton(frame, symbols.names(), transitions);
  }
}
