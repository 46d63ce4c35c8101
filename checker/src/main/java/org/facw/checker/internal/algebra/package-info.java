/** Making one model from others, and relating two models. */
@NullMarked
package org.facw.checker.internal.algebra;

import org.jspecify.annotations.NullMarked;
