/**
 * The reference implementation of Cao, Ying and Chen, "Retraction and Generalized Extension of
 * Computing with Words" (arXiv cs/0604070). Definition numbers are the paper's.
 *
 * <p>Every type is immutable, and every definition reads like its formula: this package judges the
 * fast code, so it prefers being obvious to being fast. States, words and symbols are names.
 */
@NullMarked
package org.facw.model;

import org.jspecify.annotations.NullMarked;
