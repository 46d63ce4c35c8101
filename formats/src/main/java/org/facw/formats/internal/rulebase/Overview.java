package org.facw.formats.internal.rulebase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Problems;
import org.facw.formats.internal.write.YamlText;

/** Lists the variables of a rule base, and guesses the roles that they might play. */
public final class Overview {
  private Overview() {}

  /** The variables with their terms, and then a {@code convert} command to try; line by line. */
  public static List<String> of(Path path, String output) {
    RuleFile file = RuleFile.read(path, new Problems());
    List<String> lines = new ArrayList<>();
    for (Variable variable : file.variables) {
      lines.add(
          (variable.input ? "  input  " : "  output ")
              + Texts.printable(variable.name.text())
              + ": "
              + Texts.listed(variable.termNames()));
    }
    List<Variable> inputs =
        file.variables.stream()
            .filter(variable -> variable.input && !variable.terms.isEmpty())
            .toList();
    List<Variable> outputs = file.variables.stream().filter(variable -> !variable.input).toList();
    if (inputs.size() >= 2 && !outputs.isEmpty()) {
      Variable next =
          Collections.max(
              outputs,
              Comparator.comparingLong(
                  each -> inputs.stream().mapToLong(input -> shared(input, each)).max().orElse(0)));
      Variable state =
          Collections.max(inputs, Comparator.comparingLong(input -> shared(input, next)));
      if (shared(state, next) > 0) {
        lines.add(
            "Try: facw convert "
                + argument(path.toString())
                + flags(state, next, inputs)
                + " -o "
                + argument(output));
        return lines;
      }
    }
    lines.add(
        "An automaton needs two inputs, one of which shares its terms' names with an output, and this file has none such.");
    if (!inputs.isEmpty()) {
      YamlText yaml = new YamlText();
      lines.add(
          "A model file can still take its words: words: {file: "
              + yaml.scalar(String.valueOf(path.getFileName()))
              + ", variable: "
              + yaml.scalar(inputs.get(0).name.text())
              + "}");
    }
    return lines;
  }

  private static String flags(Variable state, Variable next, List<Variable> inputs) {
    List<Variable> others = inputs.stream().filter(input -> !input.equals(state)).toList();
    return " --state "
        + argument(state.name.text())
        + " --input "
        + argument(others.get(0).name.text())
        + " --next "
        + argument(next.name.text())
        + others.stream()
            .skip(1)
            .map(other -> " --fix " + argument(other.name.text() + "=" + other.termNames().get(0)))
            .collect(Collectors.joining());
  }

  /** How alike two variables are: their shared terms, and a shared name besides. */
  private static long shared(Variable input, Variable output) {
    long terms =
        output.termNames().stream().filter(term -> input.findTerm(term).isPresent()).count();
    boolean named =
        Texts.lowerCase(output.name.text()).contains(Texts.lowerCase(input.name.text()));
    return 2 * terms + (terms > 0 && named ? 1 : 0);
  }

  private static String argument(String text) {
    return text.matches("[\\p{L}\\p{N}_./=:+-]+")
        ? text
        : "'" + Texts.printable(text).replace("'", "'\\''") + "'";
  }
}
