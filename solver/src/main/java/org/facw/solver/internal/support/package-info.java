/** Limits and unboxed lists for the exact engine. */
@NullMarked
package org.facw.solver.internal.support;

import org.jspecify.annotations.NullMarked;
