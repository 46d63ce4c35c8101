package org.facw.generators;

import org.facw.model.WordAutomaton;

/** Two automata over one vocabulary. */
public record AutomatonPair(WordAutomaton first, WordAutomaton second) {}
