package org.facw.formats.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.facw.formats.internal.text.SourceText;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.tree.Problems;

/** Reads a CSV or TSV file, whichever delimiter it has. */
final class CsvTable {
  private static final int SAMPLE_LINES = 50;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)[,;| \t]*+\"? *+(?:from|word|symbol|state|to|grade|meaning) *+\"? *+([,;|\t])");
  private static final Pattern OPENS_BRACKET = Pattern.compile("(?s)[\\[{].*|[A-Za-z ]++\\(.*");

  private CsvTable() {}

  static Table read(Path file, Problems problems) {
    SourceText source = problems.read(file);
    Matcher declared = DECLARED.matcher(source.line(1));
    boolean hasSepLine = declared.matches();
    char delimiter = hasSepLine ? declared.group(1).charAt(0) : delimiter(source);
    if (delimiter == '"') {
      throw source.error(0, "a quote cannot part the columns");
    }
    Table table = new Table(file, "", delimiter);
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    int skipped = hasSepLine ? source.lineEnd(1) : 0;
    int line = 1;
    try (CSVParser parser = CSVParser.parse(source.text().substring(skipped), format)) {
      for (CSVRecord record : parser) {
        List<String> cells = delimiter == ',' ? rejoined(record.toList()) : record.toList();
        table.add(line, cells, cells, Map.of());
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.error(
          source.lineStart(Math.min(line, source.lineCount())),
          "a quote in this row is not closed, or text follows it; a quote within a cell is written twice");
    }
    return table;
  }

  /** The character after a known header, or else the one that most lines hold outside quotes. */
  private static char delimiter(SourceText source) {
    List<String> lines =
        source.text().lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    for (String line : lines) {
      Matcher header = HEADER.matcher(line);
      if (header.lookingAt()) {
        return header.group(1).charAt(0);
      }
    }
    List<String> unquoted = lines.stream().map(line -> line.replaceAll("\"[^\"]*+\"", "")).toList();
    for (char candidate : "\t;,|".toCharArray()) {
      if (2 * unquoted.stream().filter(line -> line.indexOf(candidate) >= 0).count()
          > lines.size()) {
        return candidate;
      }
    }
    return TextFiles.extension(source.file()).equals("tsv") ? '\t' : ',';
  }

  /** A {@code triangle(1, 2, 3)} that was typed with no quotes is still one cell. */
  private static List<String> rejoined(List<String> cells) {
    List<String> joined = new ArrayList<>();
    int start = 0;
    while (start < cells.size()) {
      int end = start + 1;
      int open = balance(cells.get(start));
      if (open > 0 && OPENS_BRACKET.matcher(cells.get(start)).matches()) {
        while (open > 0 && end < cells.size()) {
          open += balance(cells.get(end++));
        }
      }
      if (open > 0 && end > start + 1) {
        return cells;
      }
      joined.add(
          end == start + 1 ? cells.get(start) : String.join(", ", cells.subList(start, end)));
      start = end;
    }
    return joined;
  }

  private static int balance(String cell) {
    int open = 0;
    for (int i = 0; i < cell.length(); i++) {
      open += "([{".indexOf(cell.charAt(i)) >= 0 ? 1 : ")]}".indexOf(cell.charAt(i)) >= 0 ? -1 : 0;
    }
    return open;
  }
}
