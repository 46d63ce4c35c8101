package org.facw.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node.Entry;
import org.facw.formats.internal.tree.Node.Mapping;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;

/**
 * A table with a label for each row and each column.
 *
 * @param labels the column that holds the rows' labels
 * @param rows the rows below the header
 */
record Grid(Table table, Table.Row header, int labels, List<Table.Row> rows) {
  private static final Pattern CORNER =
      Pattern.compile("(?is)((word|term|state|from|name)s?(\\W.*)?)?");
  private static final int MOST_TITLE_ROWS = 20;

  /** The grid below any title; absent if no row can be a header. */
  static Optional<Grid> of(Table table) {
    List<Table.Row> all = table.rows();
    int first = 0;
    while (first < all.size() && isTitle(all.get(first), table)) {
      first++;
    }
    if (first == all.size()) {
      return Optional.empty();
    }
    int header = headerFrom(first, all);
    List<Table.Row> rows = all.subList(header + 1, all.size());
    int labels =
        rows.isEmpty()
            ? all.get(header).filled().get(0)
            : leftmost(all.subList(header, all.size()));
    return Optional.of(new Grid(table, all.get(header), labels, rows));
  }

  private static boolean isTitle(Table.Row row, Table table) {
    return row.filled().size() == 1 && !(table.width() == 2 && row.width() == 2);
  }

  /** A title of several cells shows by a wider row below it that begins as a header does. */
  private static int headerFrom(int first, List<Table.Row> all) {
    int widest = 0;
    for (int i = first; i < Math.min(all.size(), first + MOST_TITLE_ROWS); i++) {
      Table.Row row = all.get(i);
      int corner = leftmost(all.subList(i, Math.min(all.size(), i + 2)));
      if (row.width() > widest && CORNER.matcher(row.text(corner)).matches()) {
        return i;
      }
      widest = Math.max(widest, row.width());
    }
    return first;
  }

  private static int leftmost(List<Table.Row> rows) {
    return rows.stream().mapToInt(row -> row.filled().get(0)).min().orElse(0);
  }

  /** The columns that have a label. */
  List<Integer> columns() {
    return header.filled().stream().filter(column -> column > labels).toList();
  }

  /** Each row's label, with a map from the given column keys to the cells that hold something. */
  List<Entry> entries(Map<Integer, Scalar> keys, Problems problems) {
    List<Entry> entries = new ArrayList<>();
    for (Table.Row row : rows) {
      Columns.refuseStrays(table, header, row, labels, problems);
      Scalar label = row.name(labels);
      List<Entry> cells = new ArrayList<>();
      for (int column : row.filled()) {
        Scalar key = keys.get(column);
        if (key != null && !row.text(column).matches("[-–—]")) {
          Scalar cell = row.cell(column);
          cells.add(new Entry(cell.withText(key.text()), cell));
        }
      }
      if (label.isBlank()) {
        problems.add(label, "this row has no label; fill it in every row, and merge no cells");
      } else {
        entries.add(new Entry(label, Mapping.at(label, cells)));
      }
    }
    return entries;
  }

  /**
   * The declared name that heads each column, in any case. Unknown and repeated ones are recorded.
   */
  Map<Integer, Scalar> keys(NameTable names, Problems problems) {
    Map<Integer, Scalar> keys = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (int column : columns()) {
      Scalar label = header.name(column);
      if (Columns.isRemarks(label.text()) && names.find(label.text()) == null) {
        continue;
      }
      Optional<String> name = problems.parse(label, "a name", text -> inAnyCase(text, names));
      if (name.isPresent() && !seen.add(name.get())) {
        problems.add(label, "the column " + Texts.quoted(label.text()) + " is repeated");
      } else {
        name.ifPresent(declared -> keys.put(column, label.withText(declared)));
      }
    }
    return keys;
  }

  private static String inAnyCase(String text, NameTable names) {
    List<String> alike =
        names.find(text) != null
            ? List.of()
            : names.names().stream().filter(text::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : names.require(text);
  }
}
