/** A small canvas that writes SVG, with titles, legends and text of known width. */
@NullMarked
package org.facw.reports.internal.svg;

import org.jspecify.annotations.NullMarked;
