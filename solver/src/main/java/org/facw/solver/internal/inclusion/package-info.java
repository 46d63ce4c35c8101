/** Language inclusion of ordinary nondeterministic automata, with a witness or an invariant. */
@NullMarked
package org.facw.solver.internal.inclusion;

import org.jspecify.annotations.NullMarked;
