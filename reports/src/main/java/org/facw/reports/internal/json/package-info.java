/** Results as JSON for programs. */
@NullMarked
package org.facw.reports.internal.json;

import org.jspecify.annotations.NullMarked;
