package org.facw.solver.internal.exact;

import java.util.List;
import org.facw.solver.internal.inclusion.Letters;
import org.facw.solver.internal.support.Meter;

/**
 * How far do two automata over one alphabet differ?
 *
 * @param bothWays false to count only where the first exceeds the second
 */
record Question(Table first, Table second, boolean bothWays) {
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

  List<Staircase> staircases(Meter meter) {
    Staircase firstOverSecond = new Staircase(first, second, meter);
    return bothWays
        ? List.of(new Staircase(second, first, meter), firstOverSecond)
        : List.of(firstOverSecond);
  }

  long size() {
    return first.size() + second.size();
  }
}
