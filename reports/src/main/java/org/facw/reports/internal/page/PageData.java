package org.facw.reports.internal.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.context.JacksonContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import org.facw.reports.internal.markup.Markup;

/** What Allure's plugins produce: the data that the page shows, and the history to keep. */
final class PageData implements ReportStorage {
  private final ObjectMapper json = new JacksonContext().getValue();
  private final Map<String, byte[]> shown = new ConcurrentSkipListMap<>();
  private final Map<String, byte[]> history = new ConcurrentSkipListMap<>();

  Map<String, byte[]> shown() {
    return shown;
  }

  Map<String, byte[]> history() {
    return history;
  }

  @Override
  public void addDataJson(String name, Object data) {
    try {
      boolean test = name.startsWith("data/test-cases/");
      addDataBinary(name, json.writeValueAsBytes(test ? asText(json.valueToTree(data)) : data));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Allure's page takes messages, traces and parameters that start like a URL as raw HTML. */
  private static JsonNode asText(JsonNode node) {
    change(node, "statusMessage", Markup::entities);
    change(node, "statusTrace", Markup::entities);
    for (JsonNode parameter : node.path("parameters")) {
      change(parameter, "value", text -> text.contains("://") ? " " + text : text);
    }
    node.forEach(PageData::asText);
    return node;
  }

  private static void change(JsonNode owner, String field, UnaryOperator<String> edit) {
    if (owner instanceof ObjectNode object && owner.path(field).isTextual()) {
      object.put(field, edit.apply(owner.path(field).asText()));
    }
  }

  @Override
  public void addDataBinary(String name, byte[] data) {
    (name.startsWith("history/") ? history : shown).put(name, data);
  }

  @Override
  public void addDataFile(String name, Path file) {
    try {
      addDataBinary(name, Files.readAllBytes(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
