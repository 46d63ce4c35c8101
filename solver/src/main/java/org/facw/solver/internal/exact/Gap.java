package org.facw.solver.internal.exact;

import org.facw.solver.internal.inclusion.Letters;

/** A string with its grades, in billionths, in the first and the second table. */
record Gap(Letters string, int first, int second, boolean shortest) {}
