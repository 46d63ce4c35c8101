/**
 * Repair: closed forms for each pair of states, and where pairs are tied together a loop in which
 * Z3 proposes and the exact engine objects. Grades are whole billionths throughout.
 */
@NullMarked
package org.facw.solver.internal.repair;

import org.jspecify.annotations.NullMarked;
