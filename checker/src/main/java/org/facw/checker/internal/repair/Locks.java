package org.facw.checker.internal.repair;

import java.util.List;
import java.util.Optional;
import org.facw.checker.internal.Refusal;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.text.Suggestions;
import org.facw.formats.internal.text.Texts;
import org.facw.model.FiniteAutomaton;
import org.facw.model.WordAutomaton;
import org.facw.solver.Demand;

/** Locks as they are typed: {@code STATE} or {@code STATE:WORD}. */
public final class Locks {
  private Locks() {}

  static List<Demand.Lock> read(List<String> typed, FiniteAutomaton automaton) {
    NameTable states = NameTable.of("state", automaton.states());
    NameTable letters =
        NameTable.of(automaton instanceof WordAutomaton ? "word" : "symbol", automaton.letters());
    return typed.stream()
        .map(text -> read(Texts.normalized(text), states, letters))
        .distinct()
        .toList();
  }

  /** Names may hold colons, so the whole text is tried as a state, and then each colon in turn. */
  private static Demand.Lock read(String text, NameTable states, NameTable letters) {
    String whole = states.find(text);
    if (whole != null) {
      return new Demand.Lock(whole, Optional.empty());
    }
    String unknownLetter = null;
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      String state = states.find(text.substring(0, colon).strip());
      if (state != null) {
        unknownLetter = text.substring(colon + 1).strip();
        String letter = letters.find(unknownLetter);
        if (letter != null) {
          return new Demand.Lock(state, Optional.of(letter));
        }
      }
    }
    String mistake =
        unknownLetter == null
            ? Suggestions.unknown("state", text.replaceFirst("(?s):.*", ""), states.names())
            : Suggestions.unknown(letters.kind(), unknownLetter, letters.names());
    throw new Refusal("--lock " + Texts.printable(text) + ": " + mistake);
  }

  /** A lock as the option that gives it. */
  public static String option(Demand.Lock lock) {
    return "--lock " + lock.state() + lock.word().map(word -> ":" + word).orElse("");
  }
}
