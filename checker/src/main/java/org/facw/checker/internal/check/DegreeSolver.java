package org.facw.checker.internal.check;

import java.util.function.Consumer;
import org.facw.model.WordAutomaton;
import org.facw.solver.Bounds;
import org.facw.solver.Consistency;
import org.facw.solver.Deadline;
import org.facw.solver.EngineChoice;

/** Decides the degree, like {@code Solver.check}. */
@FunctionalInterface
public interface DegreeSolver {
  Consistency check(
      WordAutomaton automaton, EngineChoice engine, Deadline deadline, Consumer<Bounds> progress);
}
