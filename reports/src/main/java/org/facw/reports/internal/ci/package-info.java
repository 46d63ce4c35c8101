/** A check as JUnit XML and as SARIF, for CI servers and pull requests. */
@NullMarked
package org.facw.reports.internal.ci;

import org.jspecify.annotations.NullMarked;
