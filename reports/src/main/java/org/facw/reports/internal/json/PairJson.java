package org.facw.reports.internal.json;

import java.io.IOException;
import java.io.Writer;
import org.facw.checker.internal.algebra.Comparison;

/** The JSON of the commands that relate two models. */
public final class PairJson {
  private PairJson() {}

  public static void write(Comparison comparison, Writer out) throws IOException {
    try (JsonDocument document = new JsonDocument(out)) {
      document.outcome(comparison.outcome());
      document.json().writeObjectFieldStart("distance");
      document.bounds(comparison.distance().bounds());
      document.json().writeEndObject();
      document.grade("allowed", comparison.question().allowed());
      document.limit(comparison.distance().limit());
      document.witness(comparison.distance().witness(), "first", "second");
      document.seconds(comparison.time());
    }
  }
}
