/** Writes a changed model into its source's text, keeping comments and layout. */
@NullMarked
package org.facw.formats.internal.edit;

import org.jspecify.annotations.NullMarked;
