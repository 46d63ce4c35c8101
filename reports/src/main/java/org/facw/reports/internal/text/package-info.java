/** Results as text for people, on a terminal or in a log. */
@NullMarked
package org.facw.reports.internal.text;

import org.jspecify.annotations.NullMarked;
