package org.facw.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.facw.model.Arc;
import org.facw.model.Grade;
import org.facw.model.WordAutomaton;
import org.facw.solver.Certificate.Claim;
import org.facw.solver.Certificate.Corner;
import org.facw.solver.Certificate.Rising;

/**
 * Checks a {@link Certificate} from the reference's definitions alone. It shares no code with the
 * engines: this one file and {@code org.facw.model} are all that a sceptic has to trust.
 *
 * <p>The degree is at least the drift of the witness. It is at most d if, for both ways round and
 * each grade α that occurs in the rising automaton, all strings of grade α there get α − d or more
 * in the other. That holds if each entry of grade α or more is at least α − d in the other
 * automaton, since then every path carries over; or if a corner says so.
 */
public final class CertificateChecker {
  private CertificateChecker() {}

  /** What is wrong with the certificate; empty if it proves its bounds for this automaton. */
  public static Optional<String> flaw(WordAutomaton automaton, Certificate certificate) {
    if (!certificate.automaton().equals(Certificate.fingerprint(automaton))
        || !certificate.states().stream()
            .sorted()
            .toList()
            .equals(automaton.states().stream().sorted().toList())) {
      return Optional.of("it belongs to another model");
    }
    if (!automaton.vocabulary().meanings().keySet().containsAll(certificate.witness())) {
      return Optional.of("its witness has a word that the model lacks");
    }
    Grade drift = automaton.drift(certificate.witness());
    if (!drift.equals(certificate.degree().lower())) {
      return Optional.of(
          "its witness drifts by " + drift + ", not " + certificate.degree().lower());
    }
    WordAutomaton extended = automaton.extend().on(automaton.vocabulary());
    return riseFlaw(certificate, Rising.EXTENDED, extended, automaton)
        .or(() -> riseFlaw(certificate, Rising.DESIGNED, automaton, extended));
  }

  private static Optional<String> riseFlaw(
      Certificate certificate, Rising way, WordAutomaton rising, WordAutomaton other) {
    // For each grade α: a floor under the other language, on the strings that rise to α or more.
    NavigableMap<Grade, Grade> floors = entrywiseFloors(rising, other);
    for (Corner corner : certificate.corners()) {
      if (corner.rising() == way) {
        Cut smaller = Cut.of(rising, corner.above(), corner.reversed(), certificate.states());
        Cut bigger = Cut.of(other, corner.floor(), corner.reversed(), certificate.states());
        Optional<String> flaw = inclusionFlaw(smaller, bigger, corner.claims());
        if (flaw.isPresent()) {
          return flaw.map(
              why -> "in the corner from " + corner.above() + " to " + corner.floor() + ", " + why);
        }
        floors
            .tailMap(corner.above(), true)
            .replaceAll((grade, floor) -> floor.max(corner.floor()));
      }
    }
    Grade upper = certificate.degree().upper();
    return floors.entrySet().stream()
        .filter(step -> step.getKey().excessOver(step.getValue()).isAbove(upper))
        .findFirst()
        .map(
            step ->
                "nothing keeps the strings of grade "
                    + step.getKey()
                    + " from drifting by more than "
                    + upper);
  }

  /** For each grade α, the other automaton's weakest entry among those that are α or more here. */
  private static NavigableMap<Grade, Grade> entrywiseFloors(
      WordAutomaton rising, WordAutomaton other) {
    NavigableMap<Grade, Grade> floors = new TreeMap<>();
    // Both automata have the same start and final grades.
    Stream.of(rising.frame().initial(), rising.frame().finals())
        .flatMap(set -> set.grades().values().stream())
        .forEach(grade -> floors.put(grade, grade));
    for (Arc arc : rising.transitions().arcs()) {
      floors.merge(arc.grade(), other.next(arc.from(), arc.letter()).grade(arc.to()), Grade::min);
    }
    Grade weakest = Grade.ONE;
    for (Map.Entry<Grade, Grade> step : floors.descendingMap().entrySet()) {
      weakest = weakest.min(step.getValue());
      step.setValue(weakest);
    }
    return floors;
  }

  /**
   * By induction on a string's length, every claim is true if each holds on the empty string and
   * each one's successors are covered by claims. If they cover the start too, the inclusion holds.
   */
  private static Optional<String> inclusionFlaw(Cut smaller, Cut bigger, List<Claim> claims) {
    int states = smaller.arcs.size();
    if (claims.stream()
        .anyMatch(claim -> Math.max(claim.each().length(), claim.some().length()) > states)) {
      return Optional.of("a claim names a state that the model lacks");
    }
    Claims known = Claims.of(claims, states);
    if (!known.cover(smaller.start, bigger.start)) {
      return Optional.of("no claim covers the start");
    }
    for (int number = 1; number <= claims.size(); number++) {
      Claim claim = claims.get(number - 1);
      if (claim.each().intersects(smaller.end) && !claim.some().intersects(bigger.end)) {
        return Optional.of("claim " + number + " fails on the empty string");
      }
      Map<String, BitSet> matches = bigger.successors(claim.some());
      for (Map.Entry<String, BitSet> move : smaller.successors(claim.each()).entrySet()) {
        if (!known.cover(move.getValue(), matches.getOrDefault(move.getKey(), new BitSet()))) {
          return Optional.of(
              "no claim covers claim " + number + " after the word " + move.getKey());
        }
      }
    }
    return Optional.empty();
  }

  /** For each state, the sets {@code some} of the claims that have it among {@code each}. */
  private record Claims(List<List<BitSet>> setsOf) {
    static Claims of(List<Claim> claims, int states) {
      List<List<BitSet>> setsOf =
          Stream.<List<BitSet>>generate(ArrayList::new).limit(states).toList();
      for (Claim claim : claims) {
        BitSet some = claim.some();
        claim.each().stream().forEach(state -> setsOf.get(state).add(some));
      }
      return new Claims(setsOf);
    }

    /** Whether each of the states has a claim whose set lies within the given one. */
    boolean cover(BitSet each, BitSet some) {
      BitSet outside = (BitSet) some.clone();
      outside.flip(0, setsOf.size());
      return each.stream()
          .allMatch(state -> setsOf.get(state).stream().anyMatch(set -> !set.intersects(outside)));
    }
  }

  private record Step(String word, int to) {}

  /** The ordinary automaton of the arcs, start and final states of at least some grade. */
  private record Cut(BitSet start, BitSet end, List<List<Step>> arcs) {
    static Cut of(WordAutomaton automaton, Grade threshold, boolean reversed, List<String> states) {
      Map<String, Integer> numbers = new HashMap<>();
      BitSet initial = new BitSet();
      BitSet finals = new BitSet();
      for (String state : states) {
        initial.set(numbers.size(), automaton.frame().initial().grade(state).isAtLeast(threshold));
        finals.set(numbers.size(), automaton.frame().finals().grade(state).isAtLeast(threshold));
        numbers.put(state, numbers.size());
      }
      List<List<Step>> arcs =
          Stream.<List<Step>>generate(ArrayList::new).limit(states.size()).toList();
      for (Arc arc : automaton.transitions().arcs()) {
        if (arc.grade().isAtLeast(threshold)) {
          int from = Objects.requireNonNull(numbers.get(reversed ? arc.to() : arc.from()));
          int to = Objects.requireNonNull(numbers.get(reversed ? arc.from() : arc.to()));
          arcs.get(from).add(new Step(arc.letter(), to));
        }
      }
      return reversed ? new Cut(finals, initial, arcs) : new Cut(initial, finals, arcs);
    }

    /** Where each word leads from a set of states. */
    Map<String, BitSet> successors(BitSet states) {
      Map<String, BitSet> successors = new LinkedHashMap<>();
      states.stream()
          .forEach(
              state ->
                  arcs.get(state)
                      .forEach(
                          step ->
                              successors
                                  .computeIfAbsent(step.word(), unused -> new BitSet())
                                  .set(step.to())));
      return successors;
    }
  }
}
