package org.facw.formats.internal.write;

import java.util.List;
import java.util.Map;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.Transitions;
import org.facw.model.WordAutomaton;

/** Writes a model as YAML, a line for each word and rule. */
public final class YamlWriter {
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
    line("states: " + yaml.list(automaton.states()));
    line("initial: " + yaml.set(automaton.frame().initial()));
    line("final: " + yaml.set(automaton.frame().finals()));
    line("symbols: " + yaml.symbols(ModelParts.symbols(automaton)));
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

  private void line(String text) {
    out.append(text).append('\n');
  }
}
