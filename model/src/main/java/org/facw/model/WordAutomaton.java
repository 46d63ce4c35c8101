package org.facw.model;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** An automaton over words (FACW, Definition 4): its letters name fuzzy sets of symbols. */
public record WordAutomaton(Frame frame, Vocabulary vocabulary, Transitions transitions)
    implements FiniteAutomaton {
  public WordAutomaton {
    transitions.requireWithin(frame, "word", vocabulary.words());
  }

  /** A builder; finish with {@link AutomatonBuilder#overWords()}. */
  public static AutomatonBuilder builder() {
    return new AutomatonBuilder();
  }

  /** The retraction (Definition 5): δ↓(p, a)(q) = ∨A A(a) ∧ δ(p, A)(q). */
  public ValueAutomaton retract() {
    return new ValueAutomaton(
        frame,
        vocabulary.symbols(),
        Transitions.tabulate(
            states(),
            vocabulary.symbols(),
            (state, symbol) -> fire(state, meaning -> meaning.grade(symbol))));
  }

  /** The generalized extension (Definition 6): δ↑(p, X)(q) = ∨A ∨a A(a) ∧ X(a) ∧ δ(p, A)(q). */
  public AllWordsAutomaton extend() {
    return new AllWordsAutomaton(
        frame, (state, input) -> fire(state, meaning -> meaning.overlap(input)));
  }

  /** ∨A strength(A) ∧ δ(p, A), over the words that have a rule in this state. */
  private FuzzySet fire(String state, Function<FuzzySet, Grade> strength) {
    return FuzzySet.union(
        transitions.from(state).entrySet(),
        rule -> rule.getValue().scale(strength.apply(vocabulary.meaning(rule.getKey()))));
  }

  /** L↑ of a string of this automaton's own words; {@link #grade} is L. */
  public Grade extendedGrade(List<String> words) {
    return extend().grade(vocabulary.meanings(words));
  }

  /** |L↑(W) − L(W)|. The independence degree (Definition 7) is its largest value. */
  public Grade drift(List<String> words) {
    return extendedGrade(words).distance(grade(words));
  }

  /** The product (Section VI) with an automaton over the same words. */
  public WordAutomaton product(WordAutomaton other) {
    if (!vocabulary.hasSameWordsAs(other.vocabulary)) {
      throw new IllegalArgumentException("a product needs the same words in both automata");
    }
    Product product = new Product(this, other);
    return with(product.frame(), product.transitions());
  }

  @Override
  public List<String> letters() {
    return vocabulary.words();
  }

  @Override
  public WordAutomaton with(Frame otherFrame, Transitions otherTransitions) {
    return new WordAutomaton(otherFrame, vocabulary, otherTransitions);
  }

  @Override
  public WordAutomaton restrictedTo(Set<String> states) {
    return with(frame.restrictedTo(states), transitions.restrictedTo(states));
  }

  @Override
  public WordAutomaton overWords() {
    return this;
  }

  @Override
  public ValueAutomaton overValues() {
    return retract();
  }
}
