package org.facw.formats.internal.rulebase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.facw.formats.BadInputException;
import org.facw.formats.Problem;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.SourceText;
import org.facw.formats.internal.text.Suggestions;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.jspecify.annotations.Nullable;

/**
 * What a .fis, .fcl or .fll file holds. Faults stay with the part that has them. A parser fills it
 * in.
 */
final class RuleFile {
  private static final int MOST_FAULTS = 1_000;

  final SourceText source;
  String name;
  final List<Variable> variables = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();

  /** What is wrong outside the variables. */
  final List<Problem> faults = new ArrayList<>();

  /** Where the file's inference is not the automaton's. */
  final List<String> differences = new ArrayList<>();

  private RuleFile(SourceText source) {
    this.source = source;
    this.name = TextFiles.stem(source.file());
  }

  static RuleFile read(Path path, Problems problems) {
    Dialect dialect =
        Dialect.of(path)
            .orElseThrow(
                () ->
                    new BadInputException(
                        path, "variables and rules come from a .fis, .fcl or .fll file"));
    RuleFile file = new RuleFile(problems.read(path));
    switch (dialect) {
      case FIS -> new FisParser(file).parse();
      case FCL -> new FclParser(file).parse();
      case FLL -> new FllParser(file).parse();
    }
    if (file.variables.isEmpty()) {
      throw file.source.error(
          0,
          "this does not look like a ."
              + Texts.lowerCase(dialect.name())
              + " file: it defines no variable");
    }
    return file;
  }

  /** The one input or output variable of this name; in another case if that leaves no doubt. */
  Variable variable(String text, boolean input) {
    List<Variable> candidates =
        variables.stream().filter(variable -> variable.input == input).toList();
    List<Variable> found =
        candidates.stream().filter(variable -> variable.name.text().equals(text)).toList();
    if (found.isEmpty()) {
      found =
          candidates.stream()
              .filter(variable -> variable.name.text().equalsIgnoreCase(text))
              .toList();
    }
    String kind = input ? "input variable" : "output variable";
    if (found.size() > 1) {
      throw new Mistake(
          0, "the file has " + found.size() + " " + kind + "s called " + Texts.quoted(text));
    }
    if (found.isEmpty()) {
      boolean other = variables.stream().anyMatch(variable -> variable.name.text().equals(text));
      List<String> names = candidates.stream().map(variable -> variable.name.text()).toList();
      throw new Mistake(
          0,
          other
              ? Texts.quoted(text) + " is not an " + kind + "; those are " + Texts.listed(names)
              : Suggestions.unknown(kind, text, names));
    }
    return found.get(0);
  }

  /** The text between two offsets, without the space around it. */
  Scalar scalar(String text, int from, int to) {
    String part = text.substring(from, to);
    int start = from + part.length() - part.stripLeading().length();
    return new Scalar(source, start, start + part.strip().length(), part.strip(), false);
  }

  /** Records a fault with the variable that it lies in, if any. */
  void fault(@Nullable Variable within, int offset, String message) {
    List<Problem> list = within == null ? faults : within.faults;
    if (list.size() < MOST_FAULTS) {
      list.add(source.problem(offset, message));
    }
  }

  void addRule(Scalar text, Function<Scalar, Rule> parser) {
    try {
      rules.add(parser.apply(text));
    } catch (Mistake mistake) {
      fault(null, text.offsetOf(mistake.index()), mistake.reason());
    }
  }

  /** Notes a setting unless it has one of the values that an automaton follows anyway. */
  void setting(String key, Scalar value, String usual, String instead) {
    if (!value.text().matches("(?i)|none|" + usual)) {
      differ(value, "sets " + key + " to " + Texts.quoted(value.text()) + "; " + instead);
    }
  }

  void operator(String key, Scalar value, boolean minimum) {
    String usual = minimum ? "min" : "max";
    setting(key, value, usual + "(imum)?", "an automaton takes the " + usual + "imum instead");
  }

  void differ(Scalar place, String how) {
    differences.add("line " + source.position(place.start()).line() + " " + how);
  }
}
