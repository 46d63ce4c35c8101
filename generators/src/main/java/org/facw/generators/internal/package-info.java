/** The jqwik hook that gives a whole build one seed. */
@NullMarked
package org.facw.generators.internal;

import org.jspecify.annotations.NullMarked;
