package org.facw.generators;

import org.facw.model.StateMap;
import org.facw.model.WordAutomaton;

/** Two automata over one vocabulary, and a homomorphism from the source to the target. */
public record HomomorphicPair(WordAutomaton source, WordAutomaton target, StateMap map) {}
