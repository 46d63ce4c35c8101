package org.facw.properties;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facw.checker.internal.algebra.Comparison;
import org.facw.checker.internal.algebra.ModelPair;
import org.facw.checker.internal.check.Checker;
import org.facw.checker.internal.result.CheckedModel;
import org.facw.checker.internal.result.Outcome;
import org.facw.checker.internal.result.Place;
import org.facw.checker.internal.result.RequirementResult;
import org.facw.checker.internal.result.RequirementSentences;
import org.facw.formats.ModelFiles;
import org.facw.formats.SourceModel;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.solver.Deadline;
import org.facw.solver.RequirementAnswer;
import org.facw.solver.Solver;

/**
 * Assertions on one model, about strings of every length. A failure's message names the string that
 * shows it. Whatever is not proved in time fails too.
 *
 * <pre>{@code
 * assertThatModel(Path.of("heater.yaml")).hasDegreeAtMost(0.1).meetsItsRequirements();
 * }</pre>
 */
public final class ModelAssertions {
  private final Subject subject;
  private final Demands demands;

  private ModelAssertions(Subject subject, Demands demands) {
    this.subject = subject;
    this.demands = demands;
  }

  /**
   * Starts on a model file. Failures name the lines of its rules.
   *
   * @throws org.facw.formats.BadInputException if the file is no valid model
   */
  public static ModelAssertions assertThatModel(Path file) {
    return new ModelAssertions(Subject.read(file), Demands.DEFAULTS);
  }

  public static ModelAssertions assertThatModel(Model model) {
    return new ModelAssertions(new Subject(model, Optional.empty()), Demands.DEFAULTS);
  }

  public static ModelAssertions assertThatModel(FiniteAutomaton automaton) {
    return assertThatModel(Model.of("automaton", automaton));
  }

  /** The time for each assertion that follows; 60 seconds by default. */
  public ModelAssertions timeout(Duration timeout) {
    return new ModelAssertions(subject, demands.withTimeout(timeout));
  }

  /** What {@code facw check} asks: the model's own {@code max-degree} and its requirements. */
  public ModelAssertions passes() {
    Verdicts.assertPassed(check(subject));
    return this;
  }

  /** No string's grade drifts further than this. A model that accepts nothing fails. */
  public ModelAssertions hasDegreeAtMost(double degree) {
    Verdicts.assertPassed(check(subject.allowing(Grade.of(degree))));
    return this;
  }

  /** The independence degree is 0. */
  public ModelAssertions isConsistent() {
    return hasDegreeAtMost(0);
  }

  /** The model is consistent, and no transition drifts either (Proposition 3). */
  public ModelAssertions isPreserving() {
    CheckedModel result = check(subject.allowing(Grade.ZERO));
    if (!result.consistency().violations().areRuledOut()) {
      fail("expected the conditions to hold for every transition of " + Verdicts.text(result));
    }
    Verdicts.assertPassed(result);
    return this;
  }

  /** Every requirement holds, whatever the degree. A model with no requirement fails. */
  public ModelAssertions meetsItsRequirements() {
    if (subject.model().requirements().isEmpty()) {
      fail(subject.model().name() + " has no requirements, so a pass would say nothing");
    }
    Deadline deadline = Deadline.after(demands.timeout());
    List<String> unmet = new ArrayList<>();
    for (Requirement asked : subject.model().requirements()) {
      RequirementAnswer answer = Solver.decide(subject.model().automaton(), asked, deadline);
      RequirementResult result =
          new RequirementResult(asked, answer, Place.wholeFile(subject.file()), Optional.empty());
      if (result.outcome() != Outcome.PASS) {
        unmet.add(RequirementSentences.inFull(result));
      }
    }
    if (!unmet.isEmpty()) {
      fail(subject.model().name() + ": " + String.join("\n", unmet));
    }
    return this;
  }

  /** Both give every string the same grade. Letters match by name. */
  public ModelAssertions hasSameLanguageAs(Path other, Reading under) {
    return compare(pairedWith(other), under, false);
  }

  public ModelAssertions hasSameLanguageAs(FiniteAutomaton other, Reading under) {
    return compare(pairedWith(other), under, false);
  }

  /** The other accepts every string at least as far as this one does. */
  public ModelAssertions isIncludedIn(Path other, Reading under) {
    return compare(pairedWith(other), under, true);
  }

  public ModelAssertions isIncludedIn(FiniteAutomaton other, Reading under) {
    return compare(pairedWith(other), under, true);
  }

  private CheckedModel check(Subject asked) {
    return Checker.check(asked, demands.options());
  }

  /** Two files are read together, since their letters may depend on each other. */
  private ModelPair pairedWith(Path other) {
    if (subject.source().isEmpty()) {
      return new ModelPair(subject, ModelFiles.read(other));
    }
    List<SourceModel> both = ModelFiles.readTogether(subject.file(), other);
    return new ModelPair(both.get(0), both.get(1));
  }

  private ModelPair pairedWith(FiniteAutomaton other) {
    return new ModelPair(subject, assertThatModel(other).subject);
  }

  private ModelAssertions compare(ModelPair pair, Reading under, boolean within) {
    Verdicts.assertPassed(
        new Comparison.Question(pair, under, within, Grade.ZERO)
            .answer(Deadline.after(demands.timeout()), bounds -> {}));
    return this;
  }
}
