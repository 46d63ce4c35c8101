package org.facw.properties.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.microsoft.z3.BoolExpr;
import io.qameta.allure.Allure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.facw.formats.ModelFiles;
import org.facw.model.Model;
import org.facw.model.WordAutomaton;
import org.facw.properties.Claims;
import org.facw.properties.NamedLaw;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Z3 finds a counterexample to each false claim at a fixed size, and the reference confirms it. */
public class RefutationsTest {
  /**
   * @param formula about two unknown automata over the same words; most claims need only the first
   * @param claim whether the claim holds for the automata that Z3 found
   */
  public record Refutation(
      String law,
      Scale scale,
      int automata,
      BiFunction<List<Words>, Scale, BoolExpr> formula,
      Predicate<List<WordAutomaton>> claim) {}

  public static final List<Refutation> REFUTATIONS =
      List.of(
          // With one state, a drift shows on a single word or not at all.
          ofOne(
              "False claim 1",
              new Scale(1, 2, 2, 1),
              (m, size) ->
                  m.logic()
                      .and(
                          m.logic().not(m.meetsConditions()),
                          noDrift(m, size),
                          m.logic().allUnknownsPositive()),
              Claims::consistentImpliesPreserving),
          new Refutation(
              "False claim 2",
              new Scale(2, 2, 2, 2),
              2,
              RefutationsTest::strictInclusion,
              found -> Claims.proposition4IsAnEquality(found.get(0), found.get(1))),
          ofOne(
              "False claim 3",
              new Scale(2, 2, 2, 2),
              (m, size) ->
                  m.logic()
                      .and(
                          m.allOverlaps(overlap -> m.logic().atMost(overlap, m.logic().zero)),
                          m.logic().not(noDrift(m, size)),
                          m.logic()
                              .all(
                                  m.words(),
                                  word -> m.logic().above(m.height(word), m.logic().zero))),
              Claims::disjointWordsAreConsistent),
          ofOne(
              "False claim 4",
              new Scale(2, 2, 2, 2),
              (m, size) ->
                  m.logic()
                      .not(
                          m.table()
                              .allStrings(
                                  size.length(),
                                  string ->
                                      m.logic()
                                          .atMost(
                                              m.table().grade(string), m.extend().grade(string)))),
              Claims::extendingOnlyRaisesGrades),
          new Refutation(
              "False claim 5",
              new Scale(2, 2, 2, 0),
              2,
              RefutationsTest::lowerFinalGrade,
              found -> Claims.anEmbeddingsImageIsItsSource(found.get(0), found.get(1))),
          ofOne(
              "False claim 6",
              new Scale(2, 2, 2, 3),
              RefutationsTest::lateDrift,
              Claims::witnessesAreShort));

  private static Refutation ofOne(
      String law,
      Scale scale,
      BiFunction<Words, Scale, BoolExpr> formula,
      Predicate<WordAutomaton> claim) {
    return new Refutation(
        law,
        scale,
        1,
        (unknown, size) -> formula.apply(unknown.get(0), size),
        found -> claim.test(found.get(0)));
  }

  @TestFactory
  Stream<DynamicTest> z3RefutesTheFalseClaims() {
    return REFUTATIONS.stream()
        .map(one -> dynamicTest(one.law() + ", refuted by Z3", () -> refute(one)));
  }

  private static void refute(Refutation refutation) {
    Scale scale = refutation.scale();
    Allure.feature(Claims.SECTION);
    Allure.description(NamedLaw.labelled(refutation.law()).statement());
    Allure.parameter("size", scale.inWords());
    try (Logic logic = new Logic()) {
      Words first = Words.unknown(logic, scale);
      List<Words> unknown =
          Table.list(refutation.automata(), n -> n == 0 ? first : first.another(scale.states()));
      Logic.Solution solution =
          logic
              .solve(
                  logic.and(
                      refutation.formula().apply(unknown, scale),
                      logic.allUnknownsHalves(),
                      logic.all(unknown, m -> logic.equal(m.table().start().get(0), logic.one))))
              .orElseThrow();
      List<WordAutomaton> found = new ArrayList<>();
      for (Words m : unknown) {
        String name = "counterexample-" + (found.size() + 1);
        String file = ModelFiles.toYaml(Model.of(name, Translation.decode(solution, m)));
        Allure.addAttachment(name + ".yaml", "text/yaml", file, ".yaml");
        found.add(ModelFiles.parse(file, Path.of(name + ".yaml")).model().automaton().overWords());
      }
      assertThat(refutation.claim().test(found)).as("the claim, on %s", found).isFalse();
    }
  }

  private static BoolExpr noDrift(Words m, Scale size) {
    return m.table()
        .allStrings(size.length(), string -> m.logic().atMost(m.drift(string), m.logic().zero));
  }

  private static BoolExpr strictInclusion(List<Words> pair, Scale size) {
    Words first = pair.get(0);
    Table ofProduct = first.with(first.table().product(pair.get(1).table())).retract();
    Table intersection = first.retract().product(pair.get(1).retract());
    return first
        .logic()
        .not(
            ofProduct.allStrings(
                size.length(),
                string ->
                    first.logic().sameCut(ofProduct.grade(string), intersection.grade(string))));
  }

  private static BoolExpr lowerFinalGrade(List<Words> pair, Scale size) {
    Table smaller = pair.get(0).table();
    Table bigger = pair.get(1).table();
    Logic logic = smaller.logic();
    return logic.and(
        smaller.isSubautomaton(Table.list(size.states(), q -> q), bigger, Comparison.GIVEN),
        logic.not(
            logic.all(
                size.states(), q -> logic.equal(smaller.finals().get(q), bigger.finals().get(q)))));
  }

  private static BoolExpr lateDrift(Words m, Scale size) {
    return m.logic()
        .and(
            noDrift(m, new Scale(size.states(), size.words(), size.symbols(), size.states())),
            m.logic().not(noDrift(m, size)));
  }
}
