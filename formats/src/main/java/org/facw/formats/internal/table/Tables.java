package org.facw.formats.internal.table;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.facw.formats.BadInputException;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Problems;

/** The tables that a model file names, and a workbook that is a whole model. */
public final class Tables {
  private Tables() {}

  public static WordTable.Words words(Path file, Optional<NameTable> symbols, Problems problems) {
    return WordTable.read(table(file, "words", problems), symbols, problems);
  }

  public static Node transitions(Path file, NameTable letters, Problems problems) {
    return TransitionTable.read(table(file, "transitions", problems), letters, problems);
  }

  /** Whether a workbook is meant as a whole model, and not only as tables for another file. */
  public static boolean isWholeModel(Path workbook, Predicate<Path> namedByModel) {
    try {
      Collection<String> names =
          TextFiles.extension(workbook).matches("xls|ods")
              ? ForeignWorkbooks.sheetNames(workbook)
              : Sheets.read(workbook, name -> false).keySet();
      Set<String> sheets =
          names.stream()
              .flatMap(name -> WorkbookModel.meant(name).stream())
              .collect(Collectors.toSet());
      boolean hasTable = sheets.contains("words") || sheets.contains("transitions");
      return (sheets.contains("states") && sheets.size() > 1)
          || (hasTable && sheets.size() > 1 && !namedByModel.test(workbook));
    } catch (BadInputException unreadable) {
      return true;
    }
  }

  /** A workbook's table is the sheet of that name, or the only sheet that holds anything. */
  private static Table table(Path file, String name, Problems problems) {
    switch (TextFiles.extension(file)) {
      case "csv", "tsv", "txt" -> {
        return CsvTable.read(file, problems);
      }
      case "xlsx", "xlsm" -> {
        Predicate<String> named = sheet -> Columns.label(sheet).equals(name);
        Map<String, Table> sheets = Sheets.read(file, named);
        List<Table> found =
            sheets.keySet().stream().anyMatch(named)
                ? sheets.keySet().stream().filter(named).map(sheets::get).toList()
                : Sheets.read(file, sheet -> true).values().stream()
                    .filter(table -> !table.rows().isEmpty())
                    .toList();
        if (found.size() != 1) {
          throw new BadInputException(
              file,
              "expected one sheet called \""
                  + name
                  + "\", but the sheets are "
                  + Texts.listed(sheets.keySet()));
        }
        return found.get(0);
      }
      default ->
          throw new BadInputException(
              file,
              "the "
                  + name
                  + " cannot be read from this kind of file; save the table as .csv or .xlsx");
    }
  }
}
