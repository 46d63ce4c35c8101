/** Grading one string, step by step. */
@NullMarked
package org.facw.checker.internal.run;

import org.jspecify.annotations.NullMarked;
