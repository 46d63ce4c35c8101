package org.facw.formats.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.facw.formats.internal.read.Declarations;
import org.facw.formats.internal.read.NameTable;
import org.facw.formats.internal.text.Numbers;
import org.facw.formats.internal.text.Quoting;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Node.Entry;
import org.facw.formats.internal.tree.Node.Mapping;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.Symbols;

/**
 * The words in a table: a grid of words and symbols, a meaning for each word, or a row for each
 * grade.
 */
public final class WordTable {
  private static final Pattern ZADEH_TERM = Pattern.compile("[0-9%] *+/ *+([^+()]++)");

  /**
   * What a table defines.
   *
   * @param symbols those that the model declares, or else those that the table names
   */
  public record Words(NameTable symbols, Node definitions) {}

  private WordTable() {}

  static Words read(Table table, Optional<NameTable> declared, Problems problems) {
    Optional<Columns> meanings = Columns.find(table, List.of("word", "meaning"), 2);
    Optional<Columns> grades = Columns.find(table, List.of("word", "symbol", "grade"), 3);
    List<Scalar> named = new ArrayList<>();
    if (meanings.isPresent() || grades.isPresent()) {
      List<Entry> words =
          meanings.isPresent()
              ? meanings(meanings.get(), named, problems)
              : grades(grades.orElseThrow(), named, problems);
      return new Words(
          declared.orElseGet(() -> inferred(table, named, problems)),
          Mapping.at(table.start(), words));
    }
    Grid grid =
        Grid.of(table)
            .orElseThrow(
                () ->
                    table.error(
                        0,
                        "expected a header: the columns word and meaning, or a column for each symbol"));
    if (declared.isPresent()) {
      return new Words(
          declared.get(),
          Mapping.at(table.start(), grid.entries(grid.keys(declared.get(), problems), problems)));
    }
    Map<Integer, Scalar> keys = new LinkedHashMap<>();
    for (int column : grid.columns()) {
      keys.put(column, symbol(grid.header().name(column), problems));
    }
    List<String> symbols =
        List.copyOf(Declarations.names("symbol", List.copyOf(keys.values()), problems).keySet());
    return new Words(
        NameTable.of("symbol", symbols), Mapping.at(table.start(), grid.entries(keys, problems)));
  }

  private static List<Entry> meanings(Columns columns, List<Scalar> named, Problems problems) {
    List<Entry> words = new ArrayList<>();
    for (Table.Row row : columns.rows(List.of("word", "meaning"), List.of(), problems)) {
      Scalar meaning = columns.cell(row, "meaning");
      columns
          .required(row, "word", problems)
          .ifPresent(word -> words.add(new Entry(word, meaning)));
      ZADEH_TERM
          .matcher(meaning.text())
          .results()
          .forEach(term -> named.add(meaning.withText(Quoting.unquote(term.group(1).strip()))));
    }
    return words;
  }

  private static List<Entry> grades(Columns columns, List<Scalar> named, Problems problems) {
    Groups<List<Entry>> words = new Groups<>(ArrayList::new);
    for (Table.Row row : columns.rows(List.of("word", "symbol", "grade"), List.of(), problems)) {
      Optional<Scalar> word = columns.required(row, "word", problems);
      List<Entry> grades = word.isPresent() ? words.of(word.get()) : new ArrayList<>();
      Scalar grade = columns.grade(row, problems);
      // A word alone in its row holds nothing.
      if (!grade.isBlank() || !columns.cell(row, "symbol").isBlank()) {
        Optional<Scalar> symbol = columns.required(row, "symbol", problems);
        symbol.ifPresent(name -> grades.add(new Entry(name, grade)));
        symbol.ifPresent(named::add);
      }
    }
    return words.entries(Mapping::at);
  }

  /** With no symbols declared, they are those that the words name; numbers in rising order. */
  private static NameTable inferred(Table table, List<Scalar> named, Problems problems) {
    Map<String, String> byKey = new LinkedHashMap<>();
    named.stream()
        .map(name -> symbol(name, problems).text())
        .forEach(symbol -> byKey.putIfAbsent(Symbols.key(symbol), symbol));
    if (byKey.isEmpty()) {
      throw table.error(
          0,
          "these words name no symbols, so the model must declare them, as in symbols: {from: 0, to: 100, step: 1}");
    }
    List<String> symbols = new ArrayList<>(byKey.values());
    if (symbols.stream().allMatch(symbol -> Symbols.value(symbol).isPresent())) {
      symbols.sort(Comparator.comparing(BigDecimal::new));
    }
    problems.note(
        "no symbols are declared, so they are those that the words name: " + Texts.listed(symbols));
    return NameTable.of("symbol", List.copyOf(symbols));
  }

  /** A cell that declares a symbol. A number loses its decimal comma and a spreadsheet's noise. */
  static Scalar symbol(Scalar cell, Problems problems) {
    Optional<BigDecimal> value = cell.quoted() ? Optional.empty() : Numbers.decimal(cell.text());
    if (value.isEmpty()) {
      return cell;
    }
    if (Numbers.mayGroupThousands(cell.text())) {
      problems.add(cell, Numbers.ambiguousComma(cell.text()));
    }
    BigDecimal exact = Numbers.withoutFloatNoise(value.get());
    return cell.withText(
        exact.compareTo(value.get()) == 0
            ? cell.text().replace(',', '.').replace('−', '-')
            : Numbers.plain(exact));
  }
}
