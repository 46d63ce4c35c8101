package org.facw.reports.internal.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** A finished page, with the data that it holds. */
public record ShownPage(String html, JsonNode data) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String START = "window.reportData = ";

  public static ShownPage read(Path page) throws IOException {
    String html = Files.readString(page);
    return new ShownPage(html, JSON.readTree(html.substring(html.indexOf(START) + START.length())));
  }

  public JsonNode json(String name) {
    try {
      return JSON.readTree(Base64.getDecoder().decode(data.required(name).asText()));
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  public List<JsonNode> tests() {
    return data.properties().stream()
        .filter(file -> file.getKey().startsWith("data/test-cases/"))
        .map(file -> json(file.getKey()))
        .toList();
  }

  public JsonNode test(String name) {
    return tests().stream()
        .filter(test -> test.path("name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no test is named " + name));
  }
}
