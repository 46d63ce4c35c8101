package org.facw.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.facw.checker.internal.result.RequirementSentences;
import org.facw.checker.internal.result.Sentences;
import org.facw.checker.internal.run.Run;
import org.facw.model.FuzzySet;
import org.facw.model.RuleBase;

/** The text of a run: for each reading its steps, the rules that fired, and the grade. */
public final class RunText {
  private static final int SHOWN = 12;

  private final TextPage page;

  public RunText(TextPage page) {
    this.page = page;
  }

  public void write(Run run) {
    page.heading(run.model().name(), Sentences.origin(run.places().file(), run.model()));
    for (Run.Track track : run.tracks()) {
      page.blank();
      page.heading(RequirementSentences.reading(track.reading()), ": accepted to " + track.grade());
      page.row("start", states(run.model().automaton().frame().initial()));
      for (int i = 0; i < track.steps().size(); i++) {
        step(run, i, track.steps().get(i));
      }
      if (!run.isTraced()) {
        page.row("inputs", Sentences.number(run.length()) + "; --trace shows each step");
        track.deadEnd().ifPresent(at -> page.row("dead end", "no rule fires on input " + at));
        page.row("end", states(track.last()));
      }
      page.row("grade", acceptance(track, run.model().automaton().frame().finals()));
    }
  }

  /** The state that gives the string its grade. */
  private static String acceptance(Run.Track track, FuzzySet finals) {
    FuzzySet accepting = track.last().intersection(finals);
    return accepting.support().stream()
        .max(Comparator.comparing(accepting::grade))
        .map(
            state ->
                (track.grade() + ", since state " + Sentences.name(state))
                    + (" is reached to " + track.last().grade(state))
                    + (" and final to " + finals.grade(state)))
        .orElse("0, since the string ends in no final state");
  }

  private void step(Run run, int index, Run.Step step) {
    List<String> lines =
        new ArrayList<>(List.of("input " + Sentences.name(run.inputs().get(index))));
    for (RuleBase.Firing firing : step.fired().subList(0, Math.min(SHOWN, step.fired().size()))) {
      RuleBase.Rule rule = firing.rule();
      lines.add(
          ("  in state " + Sentences.name(rule.state()))
              + (", the rule for " + Sentences.quoted(rule.word()))
              + Sentences.where(run.places().rule(rule.state(), rule.word()), run.places().file())
              + (" fires to " + firing.strength() + ": " + states(firing.implied())));
    }
    if (step.fired().size() > SHOWN) {
      lines.add("  and " + Sentences.count(step.fired().size() - SHOWN, "weaker rule"));
    }
    lines.add(step.fired().isEmpty() ? "  no rule fires" : "now " + states(step.states()));
    page.row("step " + (index + 1), lines.toArray(String[]::new));
  }

  /** Zadeh's notation, strongest first; a large set loses its weakest states. */
  static String states(FuzzySet states) {
    int more = states.support().size() - SHOWN;
    String strongest =
        states.support().stream()
            .sorted(Comparator.comparing(states::grade).reversed())
            .limit(SHOWN)
            .map(state -> states.grade(state) + "/" + Sentences.name(state))
            .collect(Collectors.joining(" + "));
    return states.isEmpty() ? "no state" : strongest + (more > 0 ? " and " + more + " more" : "");
  }
}
