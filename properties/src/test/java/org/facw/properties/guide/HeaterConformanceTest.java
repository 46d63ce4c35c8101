package org.facw.properties.guide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.facw.model.Reading;
import org.facw.properties.Conformance;

class HeaterConformanceTest extends Conformance {
  HeaterConformanceTest() {
    super(Path.of("src/test/models/heater.yaml"), Reading.VALUES);
  }

  @Override
  protected Observation observe(List<String> inputs) {
    Heater heater = new Heater();
    inputs.forEach(input -> heater.read(Integer.parseInt(input)));
    return states(Map.of("on", heater.on(), "off", heater.off()));
  }
}
