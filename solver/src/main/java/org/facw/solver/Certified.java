package org.facw.solver;

/** An answer together with the proof of its bounds. */
public record Certified(Consistency consistency, Certificate certificate) {}
