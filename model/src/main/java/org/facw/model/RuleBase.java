package org.facw.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An automaton over words seen as IF-THEN rules (Sections III and IV), which explains a step: which
 * rules fired, and how strongly.
 */
public record RuleBase(WordAutomaton automaton) {
  /**
   * IF the state is {@code state} AND the input is {@code word} THEN the next is {@code targets}.
   */
  public record Rule(String state, String word, FuzzySet targets) {}

  /**
   * A rule at work.
   *
   * @param fit how far the input fits the rule's word
   * @param strength the smaller of the fit and the grade of the rule's state
   */
  public record Firing(Rule rule, Grade fit, Grade strength) {
    public FuzzySet implied() {
      return rule.targets().scale(strength);
    }
  }

  /** One rule for each non-empty δ(p, A). */
  public List<Rule> rules() {
    return automaton.states().stream().flatMap(this::rulesOf).toList();
  }

  private Stream<Rule> rulesOf(String state) {
    return automaton.transitions().from(state).entrySet().stream()
        .map(rule -> new Rule(state, rule.getKey(), rule.getValue()));
  }

  /** The rules that an input fires at all, strongest first. A symbol is a crisp singleton input. */
  public List<Firing> fire(FuzzySet distribution, FuzzySet input) {
    FuzzySet description = automaton.vocabulary().describe(input);
    return distribution.support().stream()
        .flatMap(this::rulesOf)
        .map(
            rule -> {
              Grade fit = description.grade(rule.word());
              return new Firing(rule, fit, fit.min(distribution.grade(rule.state())));
            })
        .filter(firing -> !firing.strength().isZero())
        .sorted(Comparator.comparing(Firing::strength).reversed())
        .toList();
  }

  /** The next distribution: the union of what the rules imply. */
  public FuzzySet infer(FuzzySet distribution, FuzzySet input) {
    return FuzzySet.union(fire(distribution, input), Firing::implied);
  }
}
