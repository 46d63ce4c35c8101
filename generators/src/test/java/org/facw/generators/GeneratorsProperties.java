package org.facw.generators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.statistics.Statistics;
import org.facw.model.BruteForce;
import org.facw.model.FuzzySet;
import org.facw.model.Model;
import org.facw.model.Preservation;
import org.facw.model.StateMap;
import org.facw.model.ValueAutomaton;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Each family keeps its promise, and the general one reaches the interesting cases. */
class GeneratorsProperties {
  private static final Size SIZE = Size.SMALL;
  private static final List<String> LETTERS = List.of("a", "b");

  @Property(tries = 400)
  void automataKeepToTheirSizeAndVary(@ForAll("automata") WordAutomaton automaton) {
    assertThat(automaton.states()).hasSizeBetween(1, SIZE.states());
    assertThat(automaton.letters()).hasSizeBetween(1, SIZE.words());
    assertThat(automaton.vocabulary().symbols()).hasSizeBetween(1, SIZE.symbols());
    FuzzySet start = automaton.frame().initial();
    assertThat(start.support()).isNotEmpty();

    boolean preserving = Preservation.holds(automaton);
    boolean drifts = !BruteForce.degree(automaton).value().isZero();
    often("preserving", preserving, 5);
    often("consistent", !preserving && !drifts, 5);
    often("inconsistent", drifts, 20);
    often("fuzzy start", start.support().size() > 1 || !start.isNormal(), 15);
    often("subnormal word", !allNormal(automaton), 20);
  }

  @Property
  void normalWordsHaveHeightOne(@ForAll("normal") WordAutomaton automaton) {
    assertThat(allNormal(automaton)).isTrue();
  }

  @Property
  void disjointWordsDoNotOverlap(@ForAll("disjoint") WordAutomaton automaton) {
    List<String> covered =
        automaton.vocabulary().meanings().values().stream()
            .flatMap(meaning -> meaning.support().stream())
            .toList();
    assertThat(covered).doesNotHaveDuplicates();
  }

  @Property
  void preservingAutomataMeetTheConditions(@ForAll("preserving") WordAutomaton automaton) {
    assertThat(Preservation.violations(automaton)).isEmpty();
  }

  @Property(tries = 30)
  void chainsHaveLongWitnesses(@ForAll("chains") WordAutomaton automaton) {
    assertThat(BruteForce.degree(automaton).string()).hasSizeGreaterThan(automaton.states().size());
  }

  @Property
  void valueAutomataKeepToTheirSize(@ForAll("values") ValueAutomaton automaton) {
    assertThat(automaton.symbols()).isSubsetOf("1", "2");
  }

  @Property
  void pairsShareTheirWords(@ForAll("pairs") AutomatonPair pair) {
    assertThat(pair.second().vocabulary()).isEqualTo(pair.first().vocabulary());
  }

  @Property
  void mapsAreHomomorphisms(@ForAll("homomorphic") HomomorphicPair pair) {
    assertThat(pair.map().breach(pair.source(), pair.target(), pair.source().letters())).isEmpty();
    often("merges states", pair.map().range().size() < pair.source().states().size(), 30);
    often("misses states", pair.map().range().size() < pair.target().states().size(), 15);
  }

  @Property
  void mutualPairsHaveAWayBack(@ForAll("mutual") HomomorphicPair pair) {
    List<String> words = pair.source().letters();
    StateMap back = StateMap.embedding(pair.target().states());
    assertThat(pair.map().breach(pair.source(), pair.target(), words)).isEmpty();
    assertThat(back.breach(pair.target(), pair.source(), words)).isEmpty();
  }

  @Property
  void awkwardModelsHaveNoPlainName(@ForAll("awkward") Model model) {
    assertThat(model.automaton().states()).noneMatch(name -> name.matches("q\\d"));
    assertThat(model.requirements()).extracting(r -> r.name()).doesNotHaveDuplicates();
    often("requirements", !model.requirements().isEmpty(), 30);
    often("over values", model.automaton() instanceof ValueAutomaton, 10);
  }

  @Property
  void partsKeepToWhatTheyAreGiven(
      @ForAll("sets") FuzzySet set,
      @ForAll("strings") List<String> string,
      @ForAll("vocabularies") Vocabulary vocabulary) {
    assertThat(set.support()).isSubsetOf(LETTERS);
    assertThat(string).isSubsetOf(LETTERS).hasSizeLessThanOrEqualTo(3);
    assertThat(vocabulary.words()).hasSizeBetween(1, SIZE.words());
    often("empty set", set.isEmpty(), 3);
    often("longest string", string.size() == 3, 5);
    often("incomplete vocabulary", !vocabulary.isComplete(), 5);
  }

  /** Follows the first step that keeps the drift, as jqwik does when a property fails. */
  @Property(tries = 50)
  void aDriftingAutomatonShrinksToASmallOne(@ForAll("drifting") WordAutomaton automaton) {
    Shrinkable<WordAutomaton> smallest = new ShrinkableAutomaton(automaton);
    for (Optional<Shrinkable<WordAutomaton>> next = Optional.of(smallest); next.isPresent(); ) {
      smallest = next.get();
      next = smallest.shrink().filter(step -> !Preservation.holds(step.value())).findFirst();
    }
    assertThat(smallest.value().states()).hasSizeLessThanOrEqualTo(2);
    assertThat(smallest.value().letters()).hasSizeLessThanOrEqualTo(2);
    assertThat(smallest.value().vocabulary().symbols()).hasSize(1);
    assertThat(smallest.value().transitions().arcs()).hasSize(1);
  }

  @Provide
  Arbitrary<WordAutomaton> drifting() {
    return automata().filter(automaton -> !Preservation.holds(automaton));
  }

  @Provide
  Arbitrary<FuzzySet> sets() {
    return Generators.fuzzySets(LETTERS);
  }

  @Provide
  Arbitrary<List<String>> strings() {
    return Generators.strings(LETTERS, 3);
  }

  @Provide
  Arbitrary<Vocabulary> vocabularies() {
    return Generators.vocabularies(SIZE);
  }

  private static boolean allNormal(WordAutomaton automaton) {
    return automaton.vocabulary().meanings().values().stream().allMatch(FuzzySet::isNormal);
  }

  private static void often(String label, boolean occurs, int percent) {
    Statistics.label(label)
        .collect(occurs)
        .coverage(cases -> cases.check(true).percentage(share -> share >= percent));
  }

  @Provide
  Arbitrary<WordAutomaton> automata() {
    return Generators.wordAutomata(SIZE);
  }

  @Provide
  Arbitrary<WordAutomaton> normal() {
    return Generators.normalAutomata(SIZE);
  }

  @Provide
  Arbitrary<WordAutomaton> disjoint() {
    return Generators.disjointAutomata(SIZE);
  }

  @Provide
  Arbitrary<WordAutomaton> preserving() {
    return Generators.preservingAutomata(SIZE);
  }

  @Provide
  Arbitrary<WordAutomaton> chains() {
    return Generators.chainAutomata();
  }

  @Provide
  Arbitrary<ValueAutomaton> values() {
    return Generators.valueAutomata(new Size(3, 5, 2));
  }

  @Provide
  Arbitrary<AutomatonPair> pairs() {
    return Generators.pairs(SIZE);
  }

  @Provide
  Arbitrary<HomomorphicPair> homomorphic() {
    return Generators.homomorphicPairs(SIZE);
  }

  @Provide
  Arbitrary<HomomorphicPair> mutual() {
    return Generators.mutuallyHomomorphicPairs(SIZE);
  }

  @Provide
  Arbitrary<Model> awkward() {
    return Generators.awkwardModels(SIZE);
  }
}
