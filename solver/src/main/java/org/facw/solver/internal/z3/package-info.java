/**
 * The Z3 engine and the homomorphism search. Queries are built from numbers and anonymous
 * constants, so no name from a model ever reaches Z3.
 */
@NullMarked
package org.facw.solver.internal.z3;

import org.jspecify.annotations.NullMarked;
