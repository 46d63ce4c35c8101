package org.facw.properties;

/** Runs every law on the reference implementation. */
public class ReferenceTheoryTest extends TheoryLaws {
  @Override
  public Theory theory() {
    return new ReferenceTheory();
  }
}
