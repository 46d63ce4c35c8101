/** Keeps a user's text as text in XML, SVG and HTML. */
@NullMarked
package org.facw.reports.internal.markup;

import org.jspecify.annotations.NullMarked;
