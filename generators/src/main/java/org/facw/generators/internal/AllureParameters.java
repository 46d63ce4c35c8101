package org.facw.generators.internal;

import io.qameta.allure.Allure;

/** Kept apart from the hook, because Allure is an optional dependency. */
final class AllureParameters {
  private AllureParameters() {}

  static void add(String seed, int tries) {
    if (Allure.getLifecycle().getCurrentTestCase().isPresent()) {
      // Excluded from the history id, so that a fresh seed is still the same test.
      Allure.parameter("seed", seed, true);
      Allure.parameter("tries", tries, true);
    }
  }
}
