/** Turns a model into YAML or JSON text. */
@NullMarked
package org.facw.formats.internal.write;

import org.jspecify.annotations.NullMarked;
