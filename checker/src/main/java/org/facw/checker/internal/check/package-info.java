/** The main job: from paths to a checked run. Start at {@code Checker}. */
@NullMarked
package org.facw.checker.internal.check;

import org.jspecify.annotations.NullMarked;
