/** What every job of the checker shares. */
@NullMarked
package org.facw.checker.internal;

import org.jspecify.annotations.NullMarked;
