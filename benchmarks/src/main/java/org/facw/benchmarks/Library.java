package org.facw.benchmarks;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import net.automatalib.alphabet.Alphabet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.fsa.NFAs;
import org.facw.model.Arc;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;

/** The Java libraries that decide inclusion. */
enum Library {
  BRICS("dk.brics") {
    @Override
    BooleanSupplier prepare(FiniteAutomaton smaller, FiniteAutomaton bigger, List<String> letters) {
      Automaton left = brics(smaller, letters);
      Automaton right = brics(bigger, letters);
      return () -> left.subsetOf(right);
    }
  },

  /** It has no inclusion test, so this is the textbook's: intersect with the complement. */
  AUTOMATALIB("AutomataLib") {
    @Override
    BooleanSupplier prepare(FiniteAutomaton smaller, FiniteAutomaton bigger, List<String> letters) {
      Alphabet<String> alphabet = Alphabets.fromList(letters);
      CompactNFA<String> left = compact(smaller, alphabet);
      CompactNFA<String> right = compact(bigger, alphabet);
      return () -> {
        CompactDFA<String> complement = NFAs.determinize(right, alphabet, false, false);
        complement.flipAcceptance();
        CompactNFA<String> both = NFAs.and(left, complement, alphabet);
        return both.getStates().stream().noneMatch(both::isAccepting);
      };
    }
  };

  final String title;

  Library(String title) {
    this.title = title;
  }

  /** Builds the library's own automata. What is returned decides, once, and is what is timed. */
  abstract BooleanSupplier prepare(
      FiniteAutomaton smaller, FiniteAutomaton bigger, List<String> letters);

  private static Automaton brics(FiniteAutomaton source, List<String> letters) {
    Map<String, State> states = new HashMap<>();
    Function<String, State> state = name -> states.computeIfAbsent(name, unused -> new State());
    // The library has one start state, so a new one takes the arcs of all of them.
    State start = new State();
    FuzzySet initial = source.frame().initial();
    start.setAccept(!initial.overlap(source.frame().finals()).isZero());
    source.frame().finals().support().forEach(name -> state.apply(name).setAccept(true));
    for (Arc arc : source.transitions().arcs()) {
      Transition transition =
          new Transition((char) letters.indexOf(arc.letter()), state.apply(arc.to()));
      state.apply(arc.from()).addTransition(transition);
      if (initial.support().contains(arc.from())) {
        start.addTransition(transition);
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    automaton.setDeterministic(false);
    automaton.restoreInvariant();
    return automaton;
  }

  private static CompactNFA<String> compact(FiniteAutomaton source, Alphabet<String> alphabet) {
    CompactNFA<String> automaton = new CompactNFA<>(alphabet);
    Map<String, Integer> states = new HashMap<>();
    Function<String, Integer> state =
        name ->
            states.computeIfAbsent(
                name,
                unused -> automaton.addState(source.frame().finals().support().contains(name)));
    source
        .frame()
        .initial()
        .support()
        .forEach(name -> automaton.setInitial(state.apply(name), true));
    for (Arc arc : source.transitions().arcs()) {
      automaton.addTransition(state.apply(arc.from()), arc.letter(), state.apply(arc.to()));
    }
    return automaton;
  }
}
