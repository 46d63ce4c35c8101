/** Measures facw beside its peers, and checks every answer. Not part of the product. */
@NullMarked
package org.facw.benchmarks;

import org.jspecify.annotations.NullMarked;
