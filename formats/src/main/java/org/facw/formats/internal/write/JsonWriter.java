package org.facw.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facw.formats.internal.text.Quoting;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;

/** Writes a model as JSON, with every fuzzy set as a plain map of grades on one line. */
public final class JsonWriter {
  private JsonWriter() {}

  public static String write(Model model) {
    FiniteAutomaton automaton = model.automaton();
    List<String> fields =
        new ArrayList<>(List.of("\"facw\": 1", field("name", Quoting.quote(model.name()))));
    if (!model.description().isEmpty()) {
      fields.add(field("description", Quoting.quote(model.description())));
    }
    fields.add(field("states", list(automaton.states().stream().map(Quoting::quote))));
    fields.add(field("initial", grades(automaton.frame().initial())));
    fields.add(field("final", grades(automaton.frame().finals())));
    fields.add(
        field("symbols", list(ModelParts.symbols(automaton).stream().map(JsonWriter::symbol))));
    if (automaton instanceof WordAutomaton words) {
      fields.add(field("words", sets(words.vocabulary().meanings(), 1)));
    }
    List<String> rows =
        automaton.states().stream()
            .map(state -> field(state, sets(automaton.transitions().from(state), 2)))
            .toList();
    fields.add(field("transitions", block("{", rows, "}", 1)));
    model.maxDegree().ifPresent(degree -> fields.add(field("max-degree", degree)));
    if (!model.requirements().isEmpty()) {
      List<String> requirements =
          model.requirements().stream().map(each -> requirement(each, automaton)).toList();
      fields.add(field("requirements", block("[", requirements, "]", 1)));
    }
    return block("{", fields, "}", 0) + "\n";
  }

  private static String requirement(Requirement requirement, FiniteAutomaton automaton) {
    List<String> fields = new ArrayList<>();
    fields.add(field("name", Quoting.quote(requirement.name())));
    fields.add(field("strings", Quoting.quote(PatternText.of(requirement, automaton))));
    requirement.endsIn().ifPresent(states -> fields.add(field("ends-in", grades(states))));
    requirement.atLeast().ifPresent(grade -> fields.add(field("at-least", grade)));
    requirement.atMost().ifPresent(grade -> fields.add(field("at-most", grade)));
    fields.add(field("under", Quoting.quote(ModelParts.under(requirement))));
    return block("{", fields, "}", 2);
  }

  private static String symbol(String symbol) {
    return YamlText.isPlainNumber(symbol) ? symbol : Quoting.quote(symbol);
  }

  private static String sets(Map<String, FuzzySet> sets, int depth) {
    return block(
        "{",
        sets.entrySet().stream().map(set -> field(set.getKey(), grades(set.getValue()))).toList(),
        "}",
        depth);
  }

  private static String grades(FuzzySet set) {
    StringJoiner map = new StringJoiner(", ", "{", "}");
    set.grades().forEach((name, grade) -> map.add(field(name, grade)));
    return map.toString();
  }

  private static String field(String key, Object value) {
    return Quoting.quote(key) + ": " + value;
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String block(String open, List<String> lines, String close, int depth) {
    String outer = "\n" + "  ".repeat(depth);
    String inner = outer + "  ";
    return lines.isEmpty()
        ? open + close
        : open + inner + String.join("," + inner, lines) + outer + close;
  }
}
