/** The state diagram, the words' curves and the witness step by step, as SVG and DOT. */
@NullMarked
package org.facw.reports.internal.picture;

import org.jspecify.annotations.NullMarked;
