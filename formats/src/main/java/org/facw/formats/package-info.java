/** Reads and writes model files; start at {@link org.facw.formats.ModelFiles}. */
@NullMarked
package org.facw.formats;

import org.jspecify.annotations.NullMarked;
