package org.facw.checker.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Reading;
import org.facw.model.Requirement;
import org.facw.solver.RequirementAnswer;

/** The shared wording for requirements; see {@link Sentences} for its form. */
public final class RequirementSentences {
  private RequirementSentences() {}

  /** {@code once words overlap, every string matching "small+" ends in high to at most 0.2}. */
  public static String demand(Requirement requirement) {
    List<String> bounds = new ArrayList<>();
    requirement.atLeast().ifPresent(grade -> bounds.add("at least " + grade));
    requirement.atMost().ifPresent(grade -> bounds.add("at most " + grade));
    return (reading(requirement.under()) + ", every string matching ")
        + Sentences.quoted(requirement.patternText().strip())
        + requirement.endsIn().map(ends -> " ends in " + states(ends)).orElse(" is accepted")
        + (" to " + String.join(" and ", bounds));
  }

  public static String reading(Reading reading) {
    return switch (reading) {
      case DESIGNED -> "as designed";
      case EXTENDED -> "once words overlap";
      case VALUES -> "over values";
    };
  }

  private static String states(FuzzySet states) {
    boolean crisp = states.grades().values().stream().allMatch(Grade.ONE::equals);
    return crisp && !states.isEmpty()
        ? states.support().stream().map(Sentences::name).collect(Collectors.joining(" or "))
        : states.toString();
  }

  /** {@code holds}, {@code is broken}, {@code matches no string} or {@code is undecided}. */
  public static String status(RequirementAnswer answer) {
    if (answer instanceof RequirementAnswer.Holds) {
      return "holds";
    }
    if (answer instanceof RequirementAnswer.Broken) {
      return "is broken";
    }
    return answer instanceof RequirementAnswer.Vacuous ? "matches no string" : "is undecided";
  }

  /** The strings and grades behind the status. */
  public static String evidence(RequirementAnswer answer) {
    if (answer instanceof RequirementAnswer.Holds holds) {
      return worst(holds.worst(), holds.worstIsExact());
    }
    if (answer instanceof RequirementAnswer.Broken broken) {
      RequirementAnswer.Graded witness = broken.witness();
      String shown =
          "the string " + Sentences.string(witness.string()) + " gets " + witness.grade();
      if (witness.grade().equals(broken.worst().grade())) {
        return shown + (broken.worstIsExact() ? ", and none does worse" : "");
      }
      return shown + "; " + worst(broken.worst(), broken.worstIsExact());
    }
    return answer instanceof RequirementAnswer.Unknown unknown
        ? Sentences.limit(unknown.limit())
        : "a pass would say nothing, so correct the pattern";
  }

  private static String worst(RequirementAnswer.Graded worst, boolean exact) {
    return (exact ? "the worst grade is " : "the worst grade found is ")
        + (worst.grade() + ", for the string " + Sentences.string(worst.string()));
  }

  /** The requirement, its status and the evidence, as a paragraph. */
  public static String inFull(RequirementResult result) {
    Requirement requirement = result.requirement();
    return Sentences.inFull(
        List.of(
            "requirement " + Sentences.quoted(requirement.name()) + " " + status(result.answer()),
            "it asks that, " + demand(requirement),
            evidence(result.answer())));
  }
}
