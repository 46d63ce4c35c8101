package org.facw.properties.guide;

import static org.facw.properties.ModelAssertions.assertThatModel;

import java.nio.file.Path;
import org.facw.properties.ModelTests;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ModelsTest {
  @TestFactory
  Iterable<DynamicTest> models() {
    return ModelTests.in("src/test/models");
  }

  @Test
  void theHeaterDriftsLittle() {
    assertThatModel(Path.of("src/test/models/heater.yaml"))
        .hasDegreeAtMost(0.3)
        .meetsItsRequirements();
  }
}
