package org.facw.reports.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facw.checker.internal.result.CheckedModel;
import org.facw.checker.internal.result.DriftSentences;
import org.facw.checker.internal.result.Explanation;
import org.facw.checker.internal.result.Sentences;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Model;
import org.facw.model.Violation;
import org.facw.reports.internal.svg.Lettering;
import org.facw.solver.Consistency;
import org.facw.solver.Witness;

/**
 * A model to draw, with what is known about its drift.
 *
 * @param explanation present exactly when there is a witness
 */
public record Subject(Model model, Consistency consistency, Optional<Explanation> explanation) {
  private static final int SHOWN_LETTERS = 8;

  public static Subject of(CheckedModel result) {
    return new Subject(result.model(), result.consistency(), result.explanation());
  }

  public static Subject of(Model model, Consistency consistency) {
    return new Subject(
        model,
        consistency,
        consistency.degree().witness().map(w -> Explanation.of(model.automaton().overWords(), w)));
  }

  FiniteAutomaton automaton() {
    return model.automaton();
  }

  Optional<Witness> witness() {
    return consistency.degree().witness();
  }

  /** The witness's path; empty without a witness. */
  List<Explanation.Step> path() {
    return explanation.map(Explanation::steps).orElse(List.of());
  }

  List<Explanation.Cause> causes() {
    return explanation.map(Explanation::causes).orElse(List.of());
  }

  /** The drift that matters most: the witness's main cause, or else the largest. */
  Optional<Violation> mainDrift() {
    return causes().stream()
        .map(Explanation.Cause::violation)
        .findFirst()
        .or(() -> consistency.violations().worst().stream().findFirst());
  }

  /** The degree and its witness, as sentences. */
  String finding() {
    List<String> parts = new ArrayList<>();
    parts.add("independence degree " + Sentences.bounds(consistency.degree().bounds()));
    parts.add(
        witness()
            .map(w -> "the string " + string(w.string()) + " is " + DriftSentences.drift(w))
            .orElse(Sentences.meaning(consistency.verdict())));
    return Sentences.inFull(parts);
  }

  /** A string in quotes that fit on a line or two. */
  static String string(List<String> letters) {
    List<String> head = letters.stream().limit(SHOWN_LETTERS).map(Lettering::name).toList();
    String shown = Sentences.string(head);
    if (letters.size() > SHOWN_LETTERS) {
      return "“" + shown + " …” of " + Sentences.count(letters.size(), "input");
    }
    return letters.isEmpty() ? "of no input" : "“" + shown + "”";
  }
}
