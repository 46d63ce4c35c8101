package org.facw.checker.internal.check;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.RequirementAnswer;

/** The degree and the requirements of one model, decided within one timeout. */
record Answers(Consistency consistency, List<RequirementAnswer> requirements) {
  /** Most requirements are easy, so all of them first get this fraction of the time. */
  private static final int FIRST_TRY_DIVISOR = 10;

  /**
   * Shares the time so that no hard question starves the others. After the requirements' first try,
   * the degree gets all that is left, or half if some are still open; those then share the rest.
   */
  static Answers within(
      Duration timeout,
      Function<Deadline, Consistency> degree,
      List<Function<Deadline, RequirementAnswer>> requirements) {
    Deadline deadline = Deadline.after(timeout);
    Deadline firstTry = deadline.within(timeout.dividedBy(FIRST_TRY_DIVISOR));
    List<RequirementAnswer> answers = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < requirements.size(); i++) {
      answers.add(requirements.get(i).apply(share(firstTry, requirements.size() - i)));
      if (!isFinal(answers.get(i))) {
        open.add(i);
      }
    }
    Consistency consistency = degree.apply(share(deadline, open.isEmpty() ? 1 : 2));
    while (!open.isEmpty()) {
      Deadline share = share(deadline, open.size());
      int i = open.remove();
      RequirementAnswer again = requirements.get(i).apply(share);
      if (!(again instanceof RequirementAnswer.Unknown)) {
        answers.set(i, again);
      }
    }
    return new Answers(consistency, answers);
  }

  private static Deadline share(Deadline deadline, int among) {
    return deadline.within(deadline.remaining().dividedBy(among));
  }

  /** Whether more time could add nothing. */
  private static boolean isFinal(RequirementAnswer answer) {
    if (answer instanceof RequirementAnswer.Holds holds) {
      return holds.worstIsExact();
    }
    if (answer instanceof RequirementAnswer.Broken broken) {
      return broken.worstIsExact() && broken.shortest();
    }
    return answer instanceof RequirementAnswer.Vacuous;
  }
}
