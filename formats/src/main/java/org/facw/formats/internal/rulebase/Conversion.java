package org.facw.formats.internal.rulebase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.facw.formats.BadInputException;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.read.SetReader;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.Arc;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Transitions;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/**
 * Turns a stateful rule base into an automaton over words. For each state and word, every variable
 * is taken to be exactly one of its terms, and each rule that then holds gives a transition.
 */
public final class Conversion {
  /** A model, and what was assumed in making it. */
  public record Converted(Model model, List<String> notes) {}

  private final Problems problems;
  private final RuleFile file;
  private final Variable state;
  private final Variable input;
  private final Variable next;
  private final Map<Variable, String> fixed = new LinkedHashMap<>();
  private final Assumptions assumptions;

  private Conversion(RuleFile file, Roles roles, Problems problems) {
    this.problems = problems;
    this.file = file;
    this.assumptions = new Assumptions(problems);
    state = flag("--state", () -> file.variable(roles.state(), true));
    input = flag("--input", () -> file.variable(roles.input(), true));
    next = flag("--next", () -> file.variable(roles.next(), false));
    roles
        .fixed()
        .forEach(
            (name, term) -> {
              Variable variable = flag("--fix", () -> file.variable(name, true));
              fixed.put(variable, flag("--fix", () -> variable.term(term)));
            });
    if (state.equals(input)
        || fixed.containsKey(state)
        || fixed.containsKey(input)
        || fixed.size() < roles.fixed().size()) {
      throw new BadInputException(
          file.source.file(), "--state, --input and each --fix must name different variables");
    }
  }

  /**
   * Converts a .fis, .fcl or .fll file.
   *
   * @throws BadInputException for a rule or a variable that an automaton cannot express
   */
  public static Converted convert(Path path, Roles roles) {
    Problems problems = new Problems();
    return new Conversion(RuleFile.read(path, problems), roles, problems).model(roles);
  }

  private Converted model(Roles roles) {
    file.faults.forEach(problems::add);
    Stream.concat(Stream.of(state, next), fixed.keySet().stream())
        .forEach(variable -> variable.report(problems));
    ToolWords words = ToolWords.of(input, Optional.empty(), problems);
    List<String> states =
        Stream.concat(state.termNames().stream(), next.termNames().stream().map(this::stateOf))
            .distinct()
            .toList();
    Transitions.Builder transitions = Transitions.builder();
    for (Rule rule : file.rules) {
      problems
          .parse(rule.place(), "a rule", unused -> arcs(rule))
          .orElse(List.of())
          .forEach(
              arc ->
                  transitions.add(
                      arc.from(), arc.letter(), FuzzySet.of(Map.of(arc.to(), arc.grade()))));
    }
    problems.throwIfAny();
    Transitions table = transitions.build();
    requireFeedback(table);
    Frame frame =
        new Frame(
            states,
            stateSet("--initial", roles.initial(), states, states.subList(0, 1)),
            stateSet("--final", roles.finals(), states, states));
    assumptions.noteRules();
    assumptions.noteVariables(state, next, fixed);
    file.differences.forEach(problems::note);
    WordAutomaton automaton =
        new WordAutomaton(frame, new Vocabulary(words.symbols().names(), words.meanings()), table);
    String description =
        "Converted from "
            + file.source.file().getFileName()
            + ". Assumed: "
            + String.join(". ", problems.notes())
            + ".";
    return new Converted(
        new Model(file.name, description, automaton, Optional.empty(), List.of()),
        problems.notes());
  }

  private void requireFeedback(Transitions table) {
    if (next.termNames().stream().noneMatch(term -> state.findTerm(term).isPresent())) {
      throw file.source.error(
          next.name.start(),
          "no term of "
              + next.quoted()
              + " is named like one of "
              + state.quoted()
              + " ("
              + Texts.listed(state.termNames())
              + "), so it cannot be the next state");
    }
    if (table.arcs().isEmpty()) {
      throw file.source.error(
          next.name.start(),
          "no rule concludes "
              + next.quoted()
              + (fixed.isEmpty() ? "" : " under these --fix terms"));
    }
  }

  /** The transitions that one rule gives. */
  private List<Arc> arcs(Rule rule) {
    Map<String, Grade> targets = new LinkedHashMap<>();
    for (Rule.Conclusion conclusion : rule.conclusions()) {
      if (file.variable(conclusion.statement().variable(), false).equals(next)) {
        targets.merge(target(conclusion), conclusion.weight(), Grade::max);
      }
    }
    if (targets.isEmpty()) {
      return List.of();
    }
    Map<Rule.Is, BiPredicate<String, String>> tests = new HashMap<>();
    rule.condition().statements().forEach(statement -> tests.put(statement, test(statement)));
    assumptions.see(rule);
    List<Arc> arcs = new ArrayList<>();
    for (String from : state.termNames()) {
      for (String word : input.termNames()) {
        if (rule.condition()
            .holds(statement -> Objects.requireNonNull(tests.get(statement)).test(from, word))) {
          targets.forEach((to, grade) -> arcs.add(new Arc(from, word, to, grade)));
        }
      }
    }
    return arcs;
  }

  private String target(Rule.Conclusion conclusion) {
    String term = next.term(conclusion.statement().term());
    if (conclusion.negated()) {
      throw new Mistake(
          0,
          "this rule concludes \"not " + Texts.printable(term) + "\", which names no next state");
    }
    if (next.terms.get(next.termNames().indexOf(term)).isFormula()) {
      throw new Mistake(
          0,
          "this rule concludes "
              + Texts.quoted(term)
              + ", a Sugeno formula over the inputs, which names no next state");
    }
    return stateOf(term);
  }

  /** Whether a statement holds in a state, on a word. */
  private BiPredicate<String, String> test(Rule.Is statement) {
    Variable variable = file.variable(statement.variable(), true);
    if (statement.term().equalsIgnoreCase("any") && variable.findTerm(statement.term()).isEmpty()) {
      return (from, word) -> true;
    }
    String term = variable.term(statement.term());
    if (variable.equals(state) || variable.equals(input)) {
      return (from, word) -> term.equals(variable.equals(state) ? from : word);
    }
    if (!fixed.containsKey(variable)) {
      throw new BadInputException(
          List.of(
              file.source.problem(
                  variable.name.start(),
                  "the rules also read "
                      + variable.quoted()
                      + "; hold it with --fix "
                      + Texts.printable(variable.name.text())
                      + "=TERM, one of "
                      + Texts.listed(variable.termNames()))));
    }
    return (from, word) -> term.equals(fixed.get(variable));
  }

  private String stateOf(String nextTerm) {
    return state.findTerm(nextTerm).orElse(nextTerm);
  }

  private FuzzySet stateSet(
      String flag, Optional<String> text, List<String> states, List<String> usual) {
    if (text.isPresent()) {
      return flag(
          flag, () -> new SetReader(NameTable.of("state", states), problems).parse(text.get()));
    }
    problems.note(
        "with no "
            + flag
            + ", the "
            + flag.substring(2)
            + (usual.size() == 1 ? " state is " : " states are ")
            + Texts.listed(usual));
    return FuzzySet.tabulate(usual, unused -> Grade.ONE);
  }

  private <T> T flag(String flag, Supplier<T> value) {
    try {
      return value.get();
    } catch (Mistake mistake) {
      throw new BadInputException(file.source.file(), flag + ": " + mistake.reason());
    }
  }
}
