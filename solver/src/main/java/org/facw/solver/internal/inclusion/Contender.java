package org.facw.solver.internal.inclusion;

import java.util.Optional;

/** One way to answer an inclusion problem, which works a step at a time. */
interface Contender {
  boolean isOver();

  void step();

  /** Once it is over: its answer, unless it gave up. */
  Optional<Inclusion> answer();
}
