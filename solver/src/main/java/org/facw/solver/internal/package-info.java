/** Not part of the API, and neither is any package below this one. */
@NullMarked
package org.facw.solver.internal;

import org.jspecify.annotations.NullMarked;
