package org.facw.reports.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.facw.checker.internal.result.Sentences;
import org.facw.checker.internal.run.Run;

/** The output of {@code run --json}. */
public final class RunJson {
  private RunJson() {}

  public static void write(Run run, Writer out) throws IOException {
    try (JsonDocument document = new JsonDocument(out)) {
      JsonGenerator json = document.json();
      for (Run.Track track : run.tracks()) {
        json.writeObjectFieldStart(Sentences.id(track.reading()));
        document.grade("grade", track.grade());
        json.writeNumberField("length", run.length());
        json.writeFieldName("last");
        document.fuzzySet(track.last());
        if (track.deadEnd().isPresent()) {
          json.writeNumberField("deadEnd", track.deadEnd().get());
        }
        if (run.isTraced()) {
          json.writeArrayFieldStart("trace");
          document.fuzzySet(run.model().automaton().frame().initial());
          for (Run.Step step : track.steps()) {
            document.fuzzySet(step.states());
          }
          json.writeEndArray();
          document.objects("steps", track.steps(), step -> fired(document, step));
        }
        json.writeEndObject();
      }
    }
  }

  private static void fired(JsonDocument document, Run.Step step) throws IOException {
    document.objects(
        "fired",
        step.fired(),
        firing -> {
          document.json().writeStringField("state", firing.rule().state());
          document.json().writeStringField("word", firing.rule().word());
          document.grade("strength", firing.strength());
        });
  }
}
