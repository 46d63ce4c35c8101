/** jqwik arbitraries for the objects of the theory. Start at {@code Generators}. */
@NullMarked
package org.facw.generators;

import org.jspecify.annotations.NullMarked;
