/** The tree of maps, lists and texts that every model format is parsed into, with positions. */
@NullMarked
package org.facw.formats.internal.tree;

import org.jspecify.annotations.NullMarked;
