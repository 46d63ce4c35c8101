package org.facw.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.facw.formats.BadInputException;
import org.facw.formats.Position;
import org.facw.formats.Problem;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Origin;
import org.facw.formats.internal.text.Quoting;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node.Scalar;

/**
 * The rows of a CSV file or a sheet that hold something. An offset numbers their cells in order.
 */
final class Table implements Origin {
  private final Path file;
  private final String sheet;
  private final char delimiter;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private final Map<Integer, String> faults = new HashMap<>();
  private int offsets;
  private int width;

  /** The delimiter is that of a CSV file, or a space for a sheet. */
  Table(Path file, String sheet, char delimiter) {
    this.file = file;
    this.sheet = sheet;
    this.delimiter = delimiter;
  }

  /** A row. Its cells are cleaned, and columns count from 0. */
  final class Row {
    private final int number;
    private final int offset;
    private final List<String> cells;

    private Row(int number, int offset, List<String> cells) {
      this.number = number;
      this.offset = offset;
      this.cells = cells;
    }

    /** One more than the last column that holds something. */
    int width() {
      return cells.size();
    }

    /** The columns that hold something. */
    List<Integer> filled() {
      return IntStream.range(0, width()).filter(column -> !text(column).isEmpty()).boxed().toList();
    }

    String text(int column) {
      return column >= 0 && column < width() ? cells.get(column) : "";
    }

    /** The cell as it stands. One that cannot be trusted is an error only now that it is used. */
    Scalar cell(int column) {
      int at = offset + (column < 0 ? width() : Math.min(column, width()));
      String fault = faults.isEmpty() ? null : faults.get(at);
      if (fault != null) {
        throw error(at, fault);
      }
      return new Scalar(Table.this, at, at, text(column), false);
    }

    /** The cell as a name, for which quotes keep spaces and escapes. */
    Scalar name(int column) {
      Scalar cell = cell(column);
      String name = Quoting.unquote(cell.text());
      return name.equals(cell.text())
          ? cell
          : new Scalar(Table.this, cell.start(), cell.end(), name, true);
    }
  }

  /** Adds a row, unless it is empty. The faults say, by column, why a cell cannot be trusted. */
  void add(int number, List<String> cells, Map<Integer, String> cellFaults) {
    int length = cells.size();
    while (length > 0 && Texts.clean(cells.get(length - 1)).isEmpty()) {
      length--;
    }
    if (length == 0) {
      return;
    }
    if (offsets + length > Limits.CELLS) {
      throw new BadInputException(file, Limits.exceeded(Limits.CELLS, "cells in one table"));
    }
    List<String> clean =
        cells.stream()
            .limit(length)
            .map(cell -> sharedTexts.computeIfAbsent(cell, Texts::clean))
            .toList();
    cellFaults.forEach((column, fault) -> faults.put(offsets + column, fault));
    rows.add(new Row(number, offsets, clean));
    offsets += length + 1;
    width = Math.max(width, length);
  }

  List<Row> rows() {
    return rows;
  }

  int width() {
    return width;
  }

  boolean isCommaSeparated() {
    return delimiter == ',';
  }

  /** A place that stands for the whole table. */
  Scalar start() {
    return new Scalar(this, 0, 0, "", false);
  }

  @Override
  public Position position(int offset) {
    return rows.isEmpty()
        ? new Position(file, sheet, 1, 1)
        : new Position(file, sheet, rowAt(offset).number, offset - rowAt(offset).offset + 1);
  }

  @Override
  public Problem problem(int offset, String message) {
    Position at = position(offset);
    String place =
        (sheet.isEmpty() ? "" : "sheet " + Texts.quoted(sheet) + ", ")
            + "row "
            + at.line()
            + ", column "
            + letters(at.column());
    List<String> cells = rows.isEmpty() ? List.of() : rowAt(offset).cells;
    int caret =
        cells.stream()
            .limit(at.column() - 1L)
            .mapToInt(cell -> cell.length() + " | ".length())
            .sum();
    String excerpt = cells.isEmpty() ? "" : Texts.excerpt(String.join(" | ", cells) + " | ", caret);
    return new Problem(place + ": " + message, file, at.line(), at.column(), excerpt);
  }

  private Row rowAt(int offset) {
    int found =
        Collections.binarySearch(
            rows, new Row(0, offset, List.of()), Comparator.comparingInt(row -> row.offset));
    return rows.get(found >= 0 ? found : -found - 2);
  }

  private static String letters(int column) {
    return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
  }
}
