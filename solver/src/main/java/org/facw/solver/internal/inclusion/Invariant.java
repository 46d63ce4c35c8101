package org.facw.solver.internal.inclusion;

import java.util.List;
import org.facw.solver.Certificate.Claim;

/**
 * A proof of inclusion: claims that cover the start, are closed under steps up to subsumption, and
 * hold on the empty string.
 *
 * @param reversed whether it is about the reversed automata
 */
public record Invariant(boolean reversed, List<Claim> claims) {}
