package org.facw.checker.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.facw.model.Grade;
import org.facw.solver.Bounds;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.Distance;
import org.facw.solver.Engine;
import org.facw.solver.Limit;
import org.facw.solver.RequirementAnswer;
import org.facw.solver.Violations;
import org.junit.jupiter.api.Test;

class AnswersTest {
  private static final Duration TIMEOUT = Duration.ofHours(100);
  private static final RequirementAnswer OPEN = new RequirementAnswer.Unknown(Limit.TIME);
  private static final RequirementAnswer SETTLED = new RequirementAnswer.Vacuous();
  private static final Consistency CONSISTENT =
      new Consistency(
          new Distance(Bounds.exactly(Grade.ZERO), Optional.empty(), Optional.empty()),
          new Violations(0, List.of(), true),
          List.of(Engine.EXACT),
          Optional.empty());

  private final List<String> shares = new ArrayList<>();

  /** A question that notes the hours that it is given, and gives these answers in turn. */
  private <T> Function<Deadline, T> question(String name, List<T> answers) {
    Iterator<T> next = answers.iterator();
    return deadline -> {
      shares.add(name + " " + deadline.remaining().plusMinutes(30).toHours());
      return next.next();
    };
  }

  @Test
  void easyRequirementsLeaveTheDegreeAllTheTime() {
    Answers.within(
        TIMEOUT, question("degree", List.of(CONSISTENT)), List.of(question("r", List.of(SETTLED))));
    assertThat(shares).containsExactly("r 10", "degree 100");
  }

  @Test
  void hardRequirementsAndTheDegreeEachKeepAShare() {
    Answers answers =
        Answers.within(
            TIMEOUT,
            question("degree", List.of(CONSISTENT)),
            List.of(question("r", List.of(OPEN, SETTLED)), question("s", List.of(OPEN, OPEN))));
    assertThat(shares).containsExactly("r 5", "s 10", "degree 50", "r 50", "s 100");
    assertThat(answers.requirements()).containsExactly(SETTLED, OPEN);
  }
}
