/**
 * The test kit. {@code ModelTests}, {@code ModelAssertions} and {@code Conformance} guard a team's
 * models and controllers; {@code TheoryLaws} checks an implementation of the theory.
 */
@NullMarked
package org.facw.properties;

import org.jspecify.annotations.NullMarked;
