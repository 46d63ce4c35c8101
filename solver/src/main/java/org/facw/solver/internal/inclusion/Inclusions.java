package org.facw.solver.internal.inclusion;

import org.facw.solver.internal.support.Meter;

/** Decides inclusion. */
public final class Inclusions {
  private Inclusions() {}

  public static Inclusion decide(Nfa smaller, Nfa bigger, long budget, Meter meter) {
    return run(
        smaller, bigger, (states, set, size, depth) -> size, Integer.MAX_VALUE, budget, meter);
  }

  public static Inclusion shortestWitness(
      Nfa smaller, Nfa bigger, int longest, long budget, Meter meter) {
    Inclusion answer =
        run(smaller, bigger, (states, set, size, depth) -> depth, longest, budget, meter);
    return answer instanceof Inclusion.Holds ? new Inclusion.NoShortWitness() : answer;
  }

  private static Inclusion run(
      Nfa smaller, Nfa bigger, AntichainSearch.Order order, int longest, long budget, Meter meter) {
    Meter own = meter.fresh();
    AntichainSearch search =
        new AntichainSearch(new Images(smaller), new Images(bigger), order, longest, own);
    Inclusion answer = null;
    while (answer == null && own.spent() < budget) {
      answer = search.step();
    }
    meter.spend(own.spent());
    return answer == null ? new Inclusion.Unknown() : answer;
  }
}
