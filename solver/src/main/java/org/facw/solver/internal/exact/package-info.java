/** The exact engine: suprema over strings of every length, by inclusion of cuts. */
@NullMarked
package org.facw.solver.internal.exact;

import org.jspecify.annotations.NullMarked;
