/** Turns a tree into a model, and reports everything that is wrong with it. */
@NullMarked
package org.facw.formats.internal.read;

import org.jspecify.annotations.NullMarked;
