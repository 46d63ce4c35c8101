package org.facw.properties.guide;

import org.facw.properties.Theory;
import org.facw.properties.TheoryLaws;

/** Its name keeps the build from running every law twice; {@link GuideTest} runs one. */
class MyTheoryLaws extends TheoryLaws {
  @Override
  public Theory theory() {
    return new MyTheory();
  }
}
