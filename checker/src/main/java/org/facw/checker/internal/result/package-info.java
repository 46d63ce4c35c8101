/** What a check found, in no particular output format. Start at {@code CheckRun}. */
@NullMarked
package org.facw.checker.internal.result;

import org.jspecify.annotations.NullMarked;
