package org.facw.solver.internal.exact;

import java.util.List;
import org.facw.model.Grade;
import org.facw.solver.SolverFault;
import org.facw.solver.Witness;
import org.facw.solver.internal.inclusion.Letters;
import org.facw.solver.internal.support.Meter;

/**
 * How far do two languages over one alphabet differ?
 *
 * @param bothWays false to count only where the first exceeds the second
 */
record Question(
    Side firstSide,
    Side secondSide,
    List<String> alphabet,
    Table first,
    Table second,
    boolean bothWays) {
  int measure(int firstGrade, int secondGrade) {
    return bothWays ? Math.abs(firstGrade - secondGrade) : Math.max(0, firstGrade - secondGrade);
  }

  int measure(Gap gap) {
    return measure(gap.first(), gap.second());
  }

  Gap evaluate(Letters string, Meter meter) {
    return new Gap(
        string,
        Distribution.grade(first, string, meter),
        Distribution.grade(second, string, meter),
        false);
  }

  /** The gap as a witness, once the reference has confirmed its grades. */
  Witness replay(Gap gap, Meter meter) {
    List<String> string = gap.string().named(alphabet);
    Witness claimed =
        new Witness(string, new Grade(gap.first()), new Grade(gap.second()), gap.shortest());
    Witness replayed =
        new Witness(
            string,
            firstSide.replay(string, meter),
            secondSide.replay(string, meter),
            gap.shortest());
    if (!claimed.first().equals(replayed.first()) || !claimed.second().equals(replayed.second())) {
      throw new SolverFault(
          "the exact engine gives " + claimed + ", but the reference gives " + replayed);
    }
    return replayed;
  }

  List<Staircase> staircases(Meter meter) {
    Staircase firstOverSecond = new Staircase(first, second, true, meter);
    return bothWays
        ? List.of(new Staircase(second, first, false, meter), firstOverSecond)
        : List.of(firstOverSecond);
  }

  long size() {
    return first.size() + second.size();
  }
}
