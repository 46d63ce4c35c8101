package org.facw.solver.internal.inclusion;

import java.util.BitSet;
import java.util.List;

/**
 * A proof of inclusion: claims that cover the start, are closed under steps up to subsumption, and
 * hold on the empty string.
 *
 * @param reversed whether it is about the reversed automata
 */
public record Invariant(boolean reversed, List<Claim> claims) {
  /** Whatever one of the smaller automaton's states accepts, some of the bigger one's accepts. */
  public record Claim(BitSet smaller, BitSet bigger) {}
}
