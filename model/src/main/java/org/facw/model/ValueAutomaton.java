package org.facw.model;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** An automaton over values (FACV, Definition 1): its letters are symbols. */
public record ValueAutomaton(Frame frame, List<String> symbols, Transitions transitions)
    implements FiniteAutomaton {
  public ValueAutomaton {
    symbols = Names.distinct("symbol", symbols);
    transitions.requireWithin(frame, "symbol", symbols);
  }

  /** A builder; finish with {@link AutomatonBuilder#overValues()}. */
  public static AutomatonBuilder builder() {
    return new AutomatonBuilder();
  }

  /** The extension (Definition 3): δ(p, X)(q) = ∨a X(a) ∧ δ(p, a)(q). */
  public AllWordsAutomaton extend() {
    return new AllWordsAutomaton(
        frame, (state, input) -> input.compose(symbol -> next(state, symbol)));
  }

  /** The product (Section VI) with an automaton over the same symbols. */
  public ValueAutomaton product(ValueAutomaton other) {
    ValueAutomaton aligned = other.spelledLike(symbols);
    if (!Set.copyOf(symbols).equals(Set.copyOf(aligned.symbols))) {
      throw new IllegalArgumentException("a product needs the same symbols in both automata");
    }
    Product product = new Product(this, aligned);
    return with(product.frame(), product.transitions());
  }

  /** This automaton with each numeric symbol spelled as the given one of the same value is. */
  public ValueAutomaton spelledLike(List<String> declared) {
    UnaryOperator<String> spelling = Symbols.spelledLike(declared);
    List<String> respelled = symbols.stream().map(spelling).toList();
    if (respelled.equals(symbols)) {
      return this;
    }
    Transitions.Builder table = Transitions.builder();
    for (String state : states()) {
      transitions
          .from(state)
          .forEach((symbol, targets) -> table.add(state, spelling.apply(symbol), targets));
    }
    return new ValueAutomaton(frame, respelled, table.build());
  }

  @Override
  public List<String> letters() {
    return symbols;
  }

  @Override
  public ValueAutomaton with(Frame otherFrame, Transitions otherTransitions) {
    return new ValueAutomaton(otherFrame, symbols, otherTransitions);
  }

  @Override
  public ValueAutomaton restrictedTo(Set<String> states) {
    return with(frame.restrictedTo(states), transitions.restrictedTo(states));
  }

  @Override
  public WordAutomaton overWords() {
    return new WordAutomaton(frame, Vocabulary.singletons(symbols), transitions);
  }

  @Override
  public ValueAutomaton overValues() {
    return this;
  }
}
