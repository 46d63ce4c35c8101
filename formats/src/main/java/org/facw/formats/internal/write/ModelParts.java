package org.facw.formats.internal.write;

import java.util.List;
import org.facw.formats.internal.text.Texts;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;

/** What every writer takes from a model in the same way. */
public final class ModelParts {
  private ModelParts() {}

  public static List<String> symbols(FiniteAutomaton automaton) {
    return automaton instanceof WordAutomaton words
        ? words.vocabulary().symbols()
        : automaton.letters();
  }

  public static String under(Requirement requirement) {
    return Texts.lowerCase(requirement.under().name());
  }
}
