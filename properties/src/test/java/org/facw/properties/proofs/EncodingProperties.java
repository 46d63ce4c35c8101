package org.facw.properties.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.properties.proofs.Translation.decode;
import static org.facw.properties.proofs.Translation.encode;

import com.microsoft.z3.BoolExpr;
import io.qameta.allure.Description;
import io.qameta.allure.Feature;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.facw.generators.Generators;
import org.facw.generators.HomomorphicPair;
import org.facw.generators.Size;
import org.facw.model.Enumeration;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Preservation;
import org.facw.model.Reading;
import org.facw.model.RuleBase;
import org.facw.model.Subautomata;
import org.facw.model.ValueAutomaton;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;
import org.facw.properties.ReferenceTheoryTest;

/** The formulas that Z3 reasons about compute what the reference does, on concrete automata. */
@Feature("Z3 encodings")
class EncodingProperties {
  private static final Size SIZE = new Size(3, 3, 3);

  private final Logic logic = new Logic();
  private final Logic.Solution values = logic.solve(logic.and()).orElseThrow();

  @AfterProperty
  void close() {
    logic.close();
  }

  @Property(tries = 60)
  @Label("Constructions and grades")
  @Description(
      "Filled with an automaton's grades, the formulas for the retraction, the extensions, inference and strings give what the reference gives.")
  void constructionsAndGrades(
      @ForAll("automata") WordAutomaton automaton,
      @ForAll("inputs") FuzzySet drawn,
      @ForAll("strings") List<String> picks) {
    Words m = encode(logic, automaton);
    List<String> symbols = automaton.vocabulary().symbols();
    FuzzySet input = drawn.restrictedTo(Set.copyOf(symbols));
    Vocabulary onInput = new Vocabulary(symbols, Map.of("x", input));
    List<Term> x = encode(logic, input, symbols);
    assertEncodes(m.retract(), automaton.retract());
    assertEncodes(m.extend(), Reading.EXTENDED.of(automaton));
    assertEncodes(m.extend(List.of(x)), automaton.extend().on(onInput));
    assertEncodes(m.retract().extend(List.of(x)), automaton.retract().extend().on(onInput));
    assertThat(decode(values, m.infer(m.table().start(), x), automaton.states()))
        .isEqualTo(new RuleBase(automaton).infer(automaton.frame().initial(), input));

    List<Integer> string = picks.stream().map(pick -> Integer.parseInt(pick) % m.words()).toList();
    List<String> words = string.stream().map(automaton.letters()::get).toList();
    assertThat(values.grade(m.table().grade(string))).isEqualTo(automaton.grade(words));
    assertThat(values.grade(m.drift(string))).isEqualTo(automaton.drift(words));
    assertThat(values.grade(m.enumerate(string, m::overlap, m.table()::grade)))
        .isEqualTo(Enumeration.extendedGrade(automaton, automaton.vocabulary().meanings(words)));
  }

  @Property(tries = 60)
  @Label("Conditions")
  @Description(
      "Filled with an automaton's grades, the formulas for the conditions of Proposition 3 hold where the reference says so.")
  void conditions(@ForAll("automata") WordAutomaton automaton) {
    Words m = encode(logic, automaton);
    assertThat(values.holds(m.meetsConditions())).isEqualTo(Preservation.holds(automaton));
    BoolExpr agree =
        m.table()
            .allEntries(
                (p, x, q) -> {
                  String from = automaton.states().get(p);
                  String word = automaton.letters().get(x);
                  String to = automaton.states().get(q);
                  return logic.and(
                      is(
                          m.firstCondition(p, x, q),
                          Preservation.firstCondition(automaton, from, word, to)),
                      is(
                          m.secondCondition(p, x, q),
                          Preservation.secondCondition(automaton, from, word, to)));
                });
    assertThat(values.holds(agree)).isTrue();
  }

  @Property(tries = 60)
  @Label("Products and relations")
  @Description(
      "Filled with two automata's grades, the formulas for products, subautomata and homomorphisms agree with the reference.")
  void productsAndRelations(@ForAll("pairs") HomomorphicPair pair) {
    WordAutomaton source = pair.source();
    WordAutomaton target = pair.target();
    Table ofSource = encode(logic, source).table();
    Table ofTarget = encode(logic, target).table();
    List<Integer> f =
        source.states().stream().map(pair.map()::apply).map(target.states()::indexOf).toList();
    assertEncodes(
        ofTarget.product(ofTarget.restrictedTo(List.of(0))),
        target.product(target.restrictedTo(Set.of(target.states().get(0)))));
    boolean isHomomorphism = pair.map().isHomomorphism(source, target, source.letters());
    assertThat(values.holds(ofSource.isHomomorphism(f, ofTarget, Comparison.GIVEN)))
        .isEqualTo(isHomomorphism);
    assertThat(
            logic
                .solve(logic.not(ofSource.isHomomorphism(f, ofTarget, Comparison.TO_PROVE)))
                .isEmpty())
        .isEqualTo(isHomomorphism);
    if (target.states().containsAll(source.states())) {
      assertThat(values.holds(ofSource.isSubautomaton(f, ofTarget, Comparison.GIVEN)))
          .isEqualTo(Subautomata.isSubautomaton(source, target, source.letters()));
    }
  }

  private BoolExpr is(BoolExpr formula, boolean truth) {
    return truth ? formula : logic.not(formula);
  }

  private void assertEncodes(Table table, FiniteAutomaton automaton) {
    ValueAutomaton decoded = decode(values, table, automaton.states(), automaton.letters());
    assertThat(decoded.frame()).isEqualTo(automaton.frame());
    assertThat(decoded.transitions()).isEqualTo(automaton.transitions());
  }

  @Provide
  Arbitrary<WordAutomaton> automata() {
    return Generators.wordAutomata(SIZE);
  }

  @Provide
  Arbitrary<FuzzySet> inputs() {
    return Generators.fuzzySets(List.of("1", "2", "3"));
  }

  @Provide
  Arbitrary<List<String>> strings() {
    return Generators.strings(List.of("0", "1", "2"), 2);
  }

  @Provide
  Arbitrary<HomomorphicPair> pairs() {
    ReferenceTheoryTest laws = new ReferenceTheoryTest();
    return Arbitraries.oneOf(laws.nearHomomorphisms(), laws.nearEmbeddings());
  }
}
