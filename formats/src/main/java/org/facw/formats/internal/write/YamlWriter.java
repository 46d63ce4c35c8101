package org.facw.formats.internal.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facw.formats.internal.text.Numbers;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.Transitions;
import org.facw.model.WordAutomaton;

/** Writes a model as YAML, a line for each word and rule. */
public final class YamlWriter {
  private static final int LINE_WIDTH = 100;
  private static final int LONGEST_LISTED_RANGE = 20;

  private final YamlText yaml = new YamlText();
  private final StringBuilder out = new StringBuilder();

  private YamlWriter() {}

  public static String write(Model model) {
    YamlWriter writer = new YamlWriter();
    writer.model(model);
    return writer.out.toString();
  }

  private void model(Model model) {
    FiniteAutomaton automaton = model.automaton();
    line("facw: 1");
    line("name: " + yaml.scalar(model.name()));
    if (!model.description().isEmpty()) {
      line("description: " + yaml.scalar(model.description()));
    }
    list("states", automaton.states());
    line("initial: " + yaml.set(automaton.frame().initial()));
    line("final: " + yaml.set(automaton.frame().finals()));
    List<String> symbols = ModelParts.symbols(automaton);
    range(symbols)
        .ifPresentOrElse(range -> line("symbols: " + range), () -> list("symbols", symbols));
    if (automaton instanceof WordAutomaton words) {
      Map<String, FuzzySet> meanings = words.vocabulary().meanings();
      line(meanings.isEmpty() ? "words: {}" : "words:");
      meanings.forEach(
          (word, meaning) -> line("  " + yaml.key(word, "\n  ") + " " + yaml.grades(meaning)));
    }
    transitions(automaton);
    model.maxDegree().ifPresent(degree -> line("max-degree: " + degree));
    if (!model.requirements().isEmpty()) {
      line("requirements:");
      model.requirements().forEach(requirement -> requirement(requirement, automaton));
    }
  }

  private void transitions(FiniteAutomaton automaton) {
    Transitions table = automaton.transitions();
    List<String> sources =
        automaton.states().stream().filter(state -> !table.from(state).isEmpty()).toList();
    line(sources.isEmpty() ? "transitions: {}" : "transitions:");
    for (String state : sources) {
      line("  " + yaml.key(state, "\n  "));
      table
          .from(state)
          .forEach(
              (letter, targets) ->
                  line("    " + yaml.key(letter, "\n    ") + " " + yaml.set(targets)));
    }
  }

  private void requirement(Requirement requirement, FiniteAutomaton automaton) {
    line("  - name: " + yaml.scalar(requirement.name()));
    line("    strings: " + yaml.scalar(PatternText.of(requirement, automaton)));
    requirement.endsIn().ifPresent(states -> line("    ends-in: " + yaml.set(states)));
    requirement.atLeast().ifPresent(grade -> line("    at-least: " + grade));
    requirement.atMost().ifPresent(grade -> line("    at-most: " + grade));
    line("    under: " + ModelParts.under(requirement));
  }

  private void list(String key, List<String> names) {
    int lineStart = out.length();
    out.append(key).append(": [");
    for (int i = 0; i < names.size(); i++) {
      String name = yaml.scalar(names.get(i));
      if (i > 0 && out.length() - lineStart + name.length() + 3 > LINE_WIDTH) {
        lineStart = out.append(",\n").length();
        out.append("  ");
      } else if (i > 0) {
        out.append(", ");
      }
      out.append(name);
    }
    line("]");
  }

  /** The range that reads back to exactly these symbols, if they are many and evenly spaced. */
  private static Optional<String> range(List<String> symbols) {
    if (symbols.size() <= LONGEST_LISTED_RANGE
        || !symbols.stream().allMatch(YamlText::isPlainNumber)) {
      return Optional.empty();
    }
    BigDecimal from = new BigDecimal(symbols.get(0));
    BigDecimal step = new BigDecimal(symbols.get(1)).subtract(from);
    boolean even =
        step.signum() > 0
            && IntStream.range(0, symbols.size())
                .allMatch(
                    i ->
                        symbols
                            .get(i)
                            .equals(Numbers.plain(from.add(step.multiply(BigDecimal.valueOf(i))))));
    String last = symbols.get(symbols.size() - 1);
    return even
        ? Optional.of(
            "{from: " + symbols.get(0) + ", to: " + last + ", step: " + Numbers.plain(step) + "}")
        : Optional.empty();
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
