package org.facw.properties;

/** A deliberately wrong implementation, and the label of the law that must catch it. */
record Mistake(String name, String caughtBy, Theory theory) {}
