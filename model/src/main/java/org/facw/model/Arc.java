package org.facw.model;

/** One entry of a transition table: δ(from, letter)(to) = grade. */
public record Arc(String from, String letter, String to, Grade grade) {}
