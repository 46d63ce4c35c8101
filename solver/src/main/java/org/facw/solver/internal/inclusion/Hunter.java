package org.facw.solver.internal.inclusion;

import java.util.List;
import java.util.Optional;
import org.facw.solver.internal.support.Meter;

/**
 * A search for witnesses only.
 *
 * @param otherwise the answer if it finds none
 */
record Hunter(View view, PairSearch search, Optional<Inclusion> otherwise) implements Contender {
  /** Follows a {@link Scout}'s trail, with the final and the start states as its landmarks. */
  static Hunter scouting(View view, Meter meter) {
    Scout scout =
        new Scout(
            view.smallerDistance.length,
            List.of(view.biggerDistance, view.bigger.nfa.depths()),
            meter);
    return new Hunter(
        view,
        new PairSearch(
            view, scout, PairSearch.SMALLEST_SET_FIRST, Integer.MAX_VALUE, new SetPool(), meter),
        Optional.empty());
  }

  /** Finds a shortest witness up to a length. A cover is never longer than what it covers. */
  static Hunter breadthFirst(View view, int longest, Meter meter) {
    SetPool pool = new SetPool();
    return new Hunter(
        view,
        new PairSearch(
            view, new Antichain(view, pool, meter), (pair, length) -> length, longest, pool, meter),
        Optional.of(new Inclusion.NoShortWitness()));
  }

  @Override
  public boolean isOver() {
    return search.isOver();
  }

  @Override
  public void step() {
    search.step();
  }

  @Override
  public Optional<Inclusion> answer() {
    return search.witness().map(view::failsOn).or(() -> otherwise);
  }
}
