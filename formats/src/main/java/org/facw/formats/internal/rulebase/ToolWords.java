package org.facw.formats.internal.rulebase;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.formats.BadInputException;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.FuzzySet;

/**
 * The terms of one input variable, as words.
 *
 * @param places where each term is defined
 */
public record ToolWords(
    NameTable symbols, Map<String, FuzzySet> meanings, Map<String, Node> places) {

  /** Reads a variable's terms at the given symbols, or else at 101 points over its range. */
  public static ToolWords read(
      Path path, Optional<Scalar> variable, Optional<NameTable> symbols, Problems problems) {
    RuleFile file = RuleFile.read(path, problems);
    List<String> inputs =
        file.variables.stream().filter(each -> each.input).map(each -> each.name.text()).toList();
    if (variable.isEmpty() && inputs.size() != 1) {
      throw new BadInputException(
          path,
          "say which variable holds the words, as in {file: ..., variable: ...}; the input variables are "
              + Texts.listed(inputs));
    }
    try {
      return of(
          file.variable(variable.isPresent() ? variable.get().text() : inputs.get(0), true),
          symbols,
          problems);
    } catch (Mistake mistake) {
      throw variable.isPresent()
          ? variable.get().origin().error(variable.get().start(), mistake.reason())
          : new BadInputException(path, mistake.reason());
    }
  }

  static ToolWords of(Variable variable, Optional<NameTable> declared, Problems problems) {
    variable.report(problems);
    Map<Term, Shape> shapes = variable.shapes(problems);
    NameTable symbols =
        declared.orElseGet(
            () -> NameTable.of("symbol", variable.samples(shapes.values(), problems)));
    Map<Term, FuzzySet> sets = Variable.sample(shapes, symbols, problems);
    Map<String, FuzzySet> meanings = new LinkedHashMap<>();
    Map<String, Node> places = new HashMap<>();
    for (Term term : variable.terms) {
      meanings.put(term.name().text(), sets.getOrDefault(term, FuzzySet.EMPTY));
      places.put(term.name().text(), term.name());
    }
    return new ToolWords(symbols, meanings, places);
  }
}
