package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.solver.ExactDegreeProperties.occurs;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.facw.generators.AutomatonPair;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.model.Arc;
import org.facw.model.FuzzySet;
import org.facw.model.StateMap;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;

class HomomorphismProperties {
  /** Pairs with a homomorphism, as they are or with one grade of the target changed. */
  @Provide
  Arbitrary<AutomatonPair> nearlyHomomorphic() {
    return Generators.homomorphicPairs(new Size(3, 2, 2))
        .flatMap(
            pair -> {
              WordAutomaton target = pair.target();
              Arbitrary<String> states = Arbitraries.of(target.states());
              return Combinators.combine(
                      states, Arbitraries.of(target.letters()), states, Generators.grades())
                  .as(Arc::new)
                  .list()
                  .ofMaxSize(1)
                  .map(arcs -> target.with(target.frame(), target.transitions().with(arcs)))
                  .map(changed -> new AutomatonPair(pair.source(), changed));
            });
  }

  @Property
  void oneIsFoundExactlyWhenSomeMapIsOne(@ForAll("nearlyHomomorphic") AutomatonPair pair) {
    boolean exists = someMapIsOne(pair, new HashMap<>());
    Homomorphisms.Answer answer = Homomorphisms.find(pair.first(), pair.second(), Deadline.never());

    assertThat(answer).isInstanceOf(exists ? Homomorphisms.Found.class : Homomorphisms.None.class);
    occurs("none", !exists);
    occurs(
        "not injective",
        answer instanceof Homomorphisms.Found found
            && found.map().range().size() < pair.first().states().size());
  }

  private static boolean someMapIsOne(AutomatonPair pair, Map<String, String> partial) {
    List<String> states = pair.first().states();
    if (partial.size() == states.size()) {
      return new StateMap(partial)
          .isHomomorphism(pair.first(), pair.second(), pair.first().letters());
    }
    for (String image : pair.second().states()) {
      Map<String, String> longer = new HashMap<>(partial);
      longer.put(states.get(partial.size()), image);
      if (someMapIsOne(pair, longer)) {
        return true;
      }
    }
    return false;
  }

  @Example
  void numericSymbolsMatchByValue() {
    assertThat(Homomorphisms.find(loop("p", "1"), loop("q", "1.0"), Deadline.never()))
        .isEqualTo(new Homomorphisms.Found(new StateMap(Map.of("p", "q"))));
  }

  @Example
  void aLetterThatTheSourceLacksMustHaveNoRuleWithinTheImage() {
    ValueAutomaton source = loop("p", "a");
    ValueAutomaton target = loop("q", "a", "b");

    assertThat(Homomorphisms.find(source, target, Deadline.never()))
        .isEqualTo(new Homomorphisms.None());
    assertThat(Homomorphisms.breach(new StateMap(Map.of("p", "q")), source, target))
        .contains(new StateMap.Breach.Rule<>("p", "b", FuzzySet.EMPTY, FuzzySet.crisp("q")));
  }

  @Example
  void aPassedDeadlineLeavesTheQuestionOpen() {
    assertThat(Homomorphisms.find(loop("p", "a"), loop("q", "b"), Deadline.after(Duration.ZERO)))
        .isEqualTo(new Homomorphisms.Unknown(Limit.TIME));
  }

  private static ValueAutomaton loop(String state, String... symbols) {
    var builder = ValueAutomaton.builder().states(state).initial(state).symbols(symbols);
    List.of(symbols).forEach(symbol -> builder.rule(state, symbol, state));
    return builder.overValues();
  }

  @Example
  void anArcMayNotMapToAWeakerOneThatAnotherArcAccountsFor() {
    ValueAutomaton source =
        ValueAutomaton.builder()
            .states("p", "weak", "middle", "strong")
            .initial("p")
            .finals(FuzzySet.crisp("weak", "middle"))
            .symbols("a")
            .rule("p", "a", FuzzySet.of("weak", 0.3).with("middle", 0.5).with("strong", 0.9))
            .overValues();

    assertThat(
            Homomorphisms.find(
                source, source.restrictedTo(Set.of("p", "weak", "strong")), Deadline.never()))
        .isEqualTo(new Homomorphisms.None());
  }
}
