/** Variables and rules from the files of MATLAB, Octave, jFuzzyLogic and fuzzylite. */
@NullMarked
package org.facw.formats.internal.rulebase;

import org.jspecify.annotations.NullMarked;
