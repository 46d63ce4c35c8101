/** The jqwik hook that turns a counterexample into model files. */
@NullMarked
package org.facw.properties.internal;

import org.jspecify.annotations.NullMarked;
