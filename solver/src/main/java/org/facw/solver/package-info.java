/**
 * Questions about automata, and answers that say exactly what is known. Start at {@code Solver}.
 * Every witness in an answer has been replayed on the reference implementation.
 */
@NullMarked
package org.facw.solver;

import org.jspecify.annotations.NullMarked;
