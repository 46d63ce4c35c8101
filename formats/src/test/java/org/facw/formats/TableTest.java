package org.facw.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.WholeFile;
import org.facw.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Model CLEAN = Samples.parse(Samples.HEATER);
  private static final String STATES = "State|Initial|Final\nlow|x|0.1\nélevé||90%";
  private static final String WORDS = "word|0.5|1|1.5\nsmall|1|0.30000000000000004\nlarge||0.2|1";
  private static final String RULES = "|small|large\nlow|low|0.3/low + 0.9/élevé\nélevé||élevé";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,word,to,grade\nlow,small,low,\nlow,large,low,0.3\nélevé,large,élevé,1\nlow,large,élevé,0.9",
        "\uFEFFsep=;\r\nRules, 2026;;\r\n;;\r\nGrade; TO ;From;Word;Note\r\n100%;low;low;small;why\r\n0,3;low;low;large\r\n\r\n0,9;élevé;low;large\r\n1;élevé;élevé;large",
        "State\tSMALL\tLarge\nlow\tlow\t0,3/low + 0,9/élevé\nélevé\t-\télevé\u00A0\n",
        "Heater, draft\n,small,large\nlow,low,{low: 0.3, élevé: 0.9}\nélevé,,\"élevé\"",
        ",,Heater\n,state,small,large,notes\n,low,low,0.3/low+0.9/élevé,ok\n,élevé,,élevé"
      })
  void readsTransitions(String csv) {
    assertThat(withRules(csv)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "word,0.5,1,1.5\nsmall,1,0.3\nlarge,0,0.2,1",
        ";0,5;1;1,5000000000000002\nsmall;1;0,3;\nlarge;;20%;1",
        "Meaning,Word\n1/0.5 + 0.3/1,small\n0.2/1 + 1/1.5,large",
        "word,symbol,grade\nsmall,1,0.3\nsmall,0.5,1\nlarge,1.0,0.2\nlarge,1.5,1"
      })
  void readsWordsWithAndWithoutDeclaredSymbols(String csv) {
    Samples.write(folder, "words.csv", csv);
    for (String symbols : List.of("", "symbols: [0.5, 1, 1.5]\n")) {
      Path file =
          Samples.write(
              folder, "m.yaml", Samples.HEAD + symbols + "words: words.csv\n" + Samples.RULES);
      assertThat(Samples.read(file)).isEqualTo(CLEAN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,word,to,grade~low,small,low,0,9      | 2:5 row 2, column E: this cell is under no header
          from,word,to,grade,note~low,small,low,0,9 | 2:4 row 2, column D: this may be 0,9
          from,word,to,weight~low,small,low,0.5     | 1:4 row 1, column D: unknown column "weight"
          from,word,to~~low,small,lwo               | 3:3 row 3, column C: unknown state "lwo"; did you mean
          from,word,to~low,small,low~,large,low     | 3:1 row 3, column A: the cell under "from" is empty
          from,word,to~low,small,low~low,small,low  | 3:3 row 3, column C: the state "low" is repeated
          from,word,to~low,"small,low               | 2:1 a quote in this row is not closed
          low,small,low~low,large,low               | 1:3 row 1, column C: unknown word "low"
          state,small,small~low,low,élevé           | 1:3 row 1, column C: the column "small" is repeated
          ~                                         | 1:1 row 1, column A: expected a header
          """)
  void placesErrorsAtTheirCell(String csv, String problem) {
    assertThat(Samples.problems(() -> withRules(csv.replace('~', '\n'))))
        .anyMatch(found -> found.startsWith(problem));
  }

  @Test
  void reportsAMissingTableWhereTheModelNamesIt() {
    Samples.write(folder, "rules.csv", "");
    Path file =
        Samples.write(folder, "m.yaml", Samples.HEAD + Samples.WORDS + "transitions: rule.csv");
    assertThat(Samples.problem(() -> Samples.read(file)))
        .startsWith("10:14")
        .endsWith("no such file; did you mean \"rules.csv\"?");
  }

  @Test
  void readsAWorkbookAsAWholeModelAndAsTables() {
    Path book =
        workbook(
            sheet -> {}, "States", STATES, "Words", WORDS, "Transitions ", RULES, "Sketch", "x");
    SourceModel source = ModelFiles.read(book);
    assertThat(source.model()).isEqualTo(CLEAN);
    assertThat(source.notes()).containsExactly("the sheet \"Sketch\" is no part of the model");
    assertThat(source.rule("élevé", "large")).contains(new Position(book, "Transitions ", 3, 3));
    assertThat(
            Samples.read(
                Samples.write(
                    folder,
                    "m.yaml",
                    Samples.HEAD + "words: Heater.xlsx\ntransitions: Heater.xlsx")))
        .isEqualTo(CLEAN);
  }

  @Test
  void refusesCellsAndSheetsThatWouldBeMisread() {
    assertThat(problemWith(sheet -> sheet.formula(1, 1, "A2")))
        .startsWith("2:2 sheet \"transitions\", row 2, column B: the formula has no saved result");
    assertThat(
            problemWith(
                sheet -> {
                  sheet.value(1, 1, 46024);
                  sheet.style(1, 1).format("d-mmm").set();
                }))
        .contains("made a date");
    Path misnamed =
        workbook(
            sheet -> {},
            "states",
            STATES,
            "words",
            WORDS,
            "transitions",
            RULES,
            "Requirement",
            "strings|at-most");
    assertThat(Samples.problem(() -> Samples.read(misnamed)))
        .contains("did you mean \"requirements\"?");
  }

  @Test
  void neverWritesAFormula() throws IOException {
    Path file = folder.resolve("m.xlsx");
    ModelFiles.write(Samples.parse(Samples.HEATER.replace("low", "=1+1")), file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      StringBuilder xml = new StringBuilder();
      for (ZipEntry part : zip.stream().toList()) {
        xml.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
      }
      assertThat(xml).contains("=1+1").doesNotContain("<f>");
    }
  }

  @Test
  void keepsManySymbolsInAWorkbook() {
    Model model =
        Samples.parse(
            Samples.HEATER
                .replace("[0.5, 1, 1.5]", "{from: 0, to: 2, step: 0.0005}")
                .replace("words:", "words:\n  none: {}"));
    ModelFiles.write(model, folder.resolve("m.xlsx"));
    assertThat(Samples.read(folder.resolve("m.xlsx"))).isEqualTo(model);
  }

  @Test
  void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
    Path file = folder.resolve("bomb.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i <= Limits.FILE_MEGABYTES; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(Samples.problem(() -> Samples.read(file)))
        .contains("the unpacked workbook is too large");
  }

  private String problemWith(Consumer<Worksheet> change) {
    return Samples.problem(
        () ->
            Samples.read(workbook(change, "states", STATES, "words", WORDS, "transitions", RULES)));
  }

  private Model withRules(String csv) {
    Samples.write(folder, "rules.csv", csv);
    return Samples.read(
        Samples.write(folder, "m.yaml", Samples.HEAD + Samples.WORDS + "transitions: rules.csv"));
  }

  /** A workbook of sheet names and their cells, in turn. The change applies to the last sheet. */
  private Path workbook(Consumer<Worksheet> change, String... sheets) {
    Path file = folder.resolve("Heater.xlsx");
    WholeFile.write(
        file,
        out -> {
          Workbook book = new Workbook(out, "test", "1.0");
          for (int i = 0; i < sheets.length; i += 2) {
            Worksheet sheet = book.newWorksheet(sheets[i]);
            List<String> rows = sheets[i + 1].lines().toList();
            for (int row = 0; row < rows.size(); row++) {
              String[] cells = rows.get(row).split("\\|");
              for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[0-9.]+")) {
                  sheet.value(row, column, new BigDecimal(cells[column]));
                } else {
                  sheet.value(row, column, cells[column]);
                }
              }
            }
            if (i + 2 == sheets.length) {
              change.accept(sheet);
            }
          }
          book.finish();
        });
    return file;
  }
}
