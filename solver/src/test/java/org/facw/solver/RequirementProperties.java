package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.model.StringPattern;
import org.facw.model.ValueAutomaton;
import org.facw.model.WordAutomaton;
import org.facw.solver.RequirementAnswer.Broken;
import org.facw.solver.RequirementAnswer.Graded;
import org.facw.solver.RequirementAnswer.Holds;
import org.junit.jupiter.api.Test;

/**
 * Requirements against brute force. The oracle follows derivatives of the pattern beside the
 * reference's distributions, so it too covers strings of every length.
 */
class RequirementProperties {
  record Case(WordAutomaton automaton, Requirement requirement) {}

  private static final StringPattern NOTHING = new StringPattern.Sequence(List.of());

  @Provide
  Arbitrary<Case> cases() {
    return Generators.wordAutomata(new Size(3, 3, 3))
        .flatMap(
            automaton ->
                Generators.requirements(automaton)
                    .map(requirement -> new Case(automaton, requirement)));
  }

  @Property
  void theAnswerItsWitnessAndTheWorstGradeAreThoseOfBruteForce(@ForAll("cases") Case given) {
    Requirement requirement = given.requirement;
    List<Graded> matching = oneStringForEachSituation(given);
    Optional<Graded> shortest =
        matching.stream().filter(string -> !requirement.allows(string.grade())).findFirst();
    RequirementAnswer answer = Solver.decide(given.automaton, requirement, Deadline.never());

    if (matching.isEmpty()) {
      assertThat(answer).isEqualTo(new RequirementAnswer.Vacuous());
    } else if (shortest.isPresent()) {
      Broken broken = (Broken) answer;
      assertReal(given, broken.witness());
      assertThat(requirement.allows(broken.witness().grade())).isFalse();
      assertThat(broken.witness().string()).hasSameSizeAs(shortest.get().string());
      assertThat(broken.shortest() && broken.worstIsExact()).isTrue();
      assertWorst(given, broken.worst(), matching);
    } else {
      assertThat(((Holds) answer).worstIsExact()).isTrue();
      assertWorst(given, ((Holds) answer).worst(), matching);
    }
    ExactDegreeProperties.occurs("holds", answer instanceof Holds);
    ExactDegreeProperties.occurs(
        "too low",
        shortest
            .filter(string -> requirement.atLeast().orElse(Grade.ZERO).isAbove(string.grade()))
            .isPresent());
    ExactDegreeProperties.occurs(
        "too high",
        shortest
            .filter(string -> string.grade().isAbove(requirement.atMost().orElse(Grade.ONE)))
            .isPresent());
  }

  @Test
  void aPatternThatMatchesNothingIsVacuous() {
    assertThat(
            Solver.decide(
                counter(), atMostHalf(new StringPattern.OneOf(Set.of())), Deadline.never()))
        .isEqualTo(new RequirementAnswer.Vacuous());
  }

  @Test
  void aViolationFarBeyondTheNumberOfStatesIsFound() {
    StringPattern thousandsOfTicks =
        new StringPattern.Repeat(
            new StringPattern.Repeat(new StringPattern.Any(), 1_000, OptionalInt.of(1_000)),
            1,
            OptionalInt.empty());
    Broken broken =
        (Broken) Solver.decide(counter(), atMostHalf(thousandsOfTicks), Deadline.never());

    assertThat(broken.witness().string()).hasSize(3_000);
  }

  /** The counter grades one string in three 1 and the others 0, so both bounds break. */
  @Test
  void ofTwoBrokenBoundsTheShorterWitnessIsGiven() {
    Optional<Grade> half = Optional.of(Grade.of(0.5));
    for (int ticks = 0; ticks < 3; ticks++) {
      StringPattern fromThereOn =
          new StringPattern.Repeat(new StringPattern.Any(), ticks, OptionalInt.empty());
      Requirement exactlyHalf =
          new Requirement("half", "", fromThereOn, Reading.DESIGNED, Optional.empty(), half, half);
      Broken broken = (Broken) Solver.decide(counter(), exactlyHalf, Deadline.never());
      assertThat(broken.witness().string()).hasSize(ticks);
      assertThat(broken.shortest()).isTrue();
    }
  }

  /** The search takes small sets first, so it walks the narrow path before the wide step. */
  @Test
  void aStringBelowTheLowerBoundIsShortenedAfterItIsFound() {
    ValueAutomaton automaton =
        ValueAutomaton.builder()
            .states("start", "left", "right", "near", "far")
            .symbols("wide", "narrow")
            .initial("start")
            .finals(FuzzySet.crisp("start", "left", "right", "near", "far"))
            .rule("start", "wide", FuzzySet.crisp("left", "right"))
            .rule("start", "narrow", "near")
            .rule("near", "wide", "far")
            .rule("near", "narrow", "far")
            .overValues();
    Requirement alwaysHalf =
        new Requirement(
            "half",
            "",
            new StringPattern.Repeat(new StringPattern.Any(), 0, OptionalInt.empty()),
            Reading.DESIGNED,
            Optional.empty(),
            Optional.of(Grade.of(0.5)),
            Optional.empty());
    Broken broken = (Broken) Solver.decide(automaton, alwaysHalf, Deadline.never());

    assertThat(broken.witness().string()).hasSize(2).startsWith("wide");
    assertThat(broken.shortest()).isTrue();
  }

  @Test
  void aLetterThatTheAutomatonLacksMatchesNothing() {
    StringPattern foreign = new StringPattern.OneOf(Set.of("tock"));
    assertThat(Solver.decide(counter(), atMostHalf(foreign), Deadline.never()))
        .isEqualTo(new RequirementAnswer.Vacuous());
  }

  @Test
  void noTimeIsUnknown() {
    assertThat(
            Solver.decide(
                counter(), atMostHalf(new StringPattern.Any()), Deadline.after(Duration.ZERO)))
        .isEqualTo(new RequirementAnswer.Unknown(Limit.TIME));
  }

  private static ValueAutomaton counter() {
    return ValueAutomaton.builder()
        .states("0", "1", "2")
        .symbols("tick")
        .initial("0")
        .finals(FuzzySet.crisp("0"))
        .rule("0", "tick", "1")
        .rule("1", "tick", "2")
        .rule("2", "tick", "0")
        .overValues();
  }

  private static Requirement atMostHalf(StringPattern pattern) {
    return new Requirement(
        "bounded",
        "",
        pattern,
        Reading.EXTENDED,
        Optional.empty(),
        Optional.empty(),
        Optional.of(Grade.of(0.5)));
  }

  private static void assertReal(Case given, Graded string) {
    assertThat(given.requirement.pattern().matches(string.string())).isTrue();
    assertThat(given.requirement.grade(given.automaton, string.string())).isEqualTo(string.grade());
  }

  private static void assertWorst(Case given, Graded worst, List<Graded> matching) {
    ToIntFunction<Graded> margin =
        string ->
            Math.min(
                given
                    .requirement
                    .atLeast()
                    .map(bound -> string.grade().billionths() - bound.billionths())
                    .orElse(Integer.MAX_VALUE),
                given
                    .requirement
                    .atMost()
                    .map(bound -> bound.billionths() - string.grade().billionths())
                    .orElse(Integer.MAX_VALUE));
    assertReal(given, worst);
    assertThat(margin.applyAsInt(worst))
        .isEqualTo(matching.stream().mapToInt(margin).min().orElseThrow());
  }

  /** Matching strings, shortest first, that between them show every grade that one can have. */
  private static List<Graded> oneStringForEachSituation(Case given) {
    record Visit(Set<List<StringPattern>> rests, FuzzySet distribution, List<String> string) {}
    FiniteAutomaton automaton = given.requirement.under().of(given.automaton);
    Queue<Visit> queue =
        new ArrayDeque<>(
            List.of(
                new Visit(
                    Set.of(List.of(given.requirement.pattern())),
                    automaton.frame().initial(),
                    List.of())));
    Set<List<Object>> seen = new HashSet<>();
    List<Graded> matching = new ArrayList<>();
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (given.requirement.pattern().matches(visit.string)) {
        matching.add(
            new Graded(visit.string, given.requirement.grade(given.automaton, visit.string)));
      }
      for (String letter : automaton.letters()) {
        Set<List<StringPattern>> rests =
            visit.rests.stream().flatMap(rest -> after(rest, letter)).collect(Collectors.toSet());
        FuzzySet next = automaton.step(visit.distribution, letter);
        if (!rests.isEmpty() && seen.add(List.of(rests, next))) {
          queue.add(new Visit(rests, next, joined(visit.string, List.of(letter))));
        }
      }
    }
    return matching;
  }

  /** Antimirov's derivatives: what may be left of a sequence of patterns once a letter is read. */
  private static Stream<List<StringPattern>> after(List<StringPattern> parts, String letter) {
    if (parts.isEmpty()) {
      return Stream.empty();
    }
    List<StringPattern> tail = parts.subList(1, parts.size());
    return Stream.concat(
        after(parts.get(0), letter).map(rest -> joined(rest, tail)),
        parts.get(0).matches(List.of()) ? after(tail, letter) : Stream.empty());
  }

  private static Stream<List<StringPattern>> after(StringPattern pattern, String letter) {
    if (pattern instanceof StringPattern.Sequence sequence) {
      return after(sequence.parts(), letter);
    }
    if (pattern instanceof StringPattern.Choice choice) {
      return choice.options().stream().flatMap(option -> after(option, letter));
    }
    if (pattern instanceof StringPattern.Repeat repeat && repeat.max().orElse(1) > 0) {
      StringPattern fewer =
          new StringPattern.Repeat(
              repeat.body(),
              Math.max(0, repeat.min() - 1),
              repeat.max().stream().map(max -> max - 1).findFirst());
      return after(repeat.body(), letter).map(rest -> joined(rest, List.of(fewer)));
    }
    return pattern.matches(List.of(letter)) ? Stream.of(List.of(NOTHING)) : Stream.empty();
  }

  private static <T> List<T> joined(List<T> front, List<T> back) {
    return Stream.concat(front.stream(), back.stream()).toList();
  }
}
