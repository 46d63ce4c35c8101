/** An earlier check's degrees, and which of them belongs to which of today's files. */
@NullMarked
package org.facw.checker.internal.baseline;

import org.jspecify.annotations.NullMarked;
