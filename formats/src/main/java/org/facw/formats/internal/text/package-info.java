/** Bytes to text and back: encodings, numbers, quoting, suggestions and limits. */
@NullMarked
package org.facw.formats.internal.text;

import org.jspecify.annotations.NullMarked;
