package org.facw.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * The merged cells of a sheet. A workbook stores their value once, and the library does not tell
 * where they reach, so a rule that spans two words would otherwise count for the first alone.
 */
final class MergedCells {
  private static final int MOST_COLUMNS = 16_384;

  private record Merged(CellRangeAddress range, String text) {}

  private final Queue<CellRangeAddress> ahead =
      new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
  private final Map<Integer, Merged> byFirstColumn = new TreeMap<>();

  /** Those of the sheet that the workbook refers to by this id. */
  MergedCells(ZipFile zip, String sheetId) throws IOException, XMLStreamException {
    List<String> targets = new ArrayList<>();
    ZippedXml.elements(
        zip,
        "/workbook.xml.rels",
        "Relationship",
        link -> {
          if (sheetId.equals(link.getAttributeValue(null, "Id"))) {
            targets.add(link.getAttributeValue(null, "Target"));
          }
        });
    ZippedXml.elements(
        zip,
        targets.get(0).replaceFirst("^[./]*+", "/"),
        "mergeCell",
        merge -> ahead.add(CellRangeAddress.valueOf(merge.getAttributeValue(null, "ref"))));
  }

  /** The cells as the sheet shows them. Rows count from 0, and must come in order. */
  List<String> shown(int row, List<String> stored) {
    while (!ahead.isEmpty() && ahead.element().getFirstRow() <= row) {
      CellRangeAddress range = ahead.remove();
      int column = range.getFirstColumn();
      if (range.getFirstRow() == row && column < stored.size() && !stored.get(column).isEmpty()) {
        byFirstColumn.put(column, new Merged(range, stored.get(column)));
      }
    }
    byFirstColumn.values().removeIf(merged -> merged.range().getLastRow() < row);
    if (byFirstColumn.isEmpty()) {
      return stored;
    }
    List<String> shown = new ArrayList<>(stored);
    int column = 0;
    for (Merged merged : byFirstColumn.values()) {
      column = Math.max(column, merged.range().getFirstColumn());
      for (; column <= Math.min(merged.range().getLastColumn(), MOST_COLUMNS); column++) {
        while (shown.size() <= column) {
          shown.add("");
        }
        shown.set(column, merged.text());
      }
    }
    return shown;
  }
}
