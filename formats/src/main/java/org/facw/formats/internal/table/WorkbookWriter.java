package org.facw.formats.internal.table;

import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.facw.formats.internal.text.WholeFile;
import org.facw.formats.internal.write.ModelParts;
import org.facw.formats.internal.write.PatternText;
import org.facw.formats.internal.write.YamlText;
import org.facw.model.Arc;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Writes a model as a workbook that reads back to an equal model. */
public final class WorkbookWriter {
  /** With more symbols than this, the words take a row for each grade instead of a grid. */
  private static final int WIDEST_GRID = 2_000;

  private final Workbook workbook;
  private final Path file;

  private WorkbookWriter(Workbook workbook, Path file) {
    this.workbook = workbook;
    this.file = file;
  }

  public static void write(Model model, Path file) {
    WholeFile.write(
        file,
        out -> {
          Workbook workbook = new Workbook(out, "facw", "1.0");
          new WorkbookWriter(workbook, file).sheets(model);
          workbook.finish();
        });
  }

  private void sheets(Model model) {
    FiniteAutomaton automaton = model.automaton();
    SheetWriter states = sheet("states", "state", "initial", "final");
    for (String state : automaton.states()) {
      states
          .row()
          .name(state)
          .grade(automaton.frame().initial().grade(state))
          .grade(automaton.frame().finals().grade(state));
    }
    if (automaton instanceof WordAutomaton words) {
      words(words.vocabulary());
    } else {
      symbols(automaton.letters());
    }
    SheetWriter rules = sheet("transitions", "from", "word", "to", "grade");
    for (Arc arc : automaton.transitions().arcs()) {
      rules.row().name(arc.from()).symbol(arc.letter()).name(arc.to()).grade(arc.grade());
    }
    requirements(model);
    SheetWriter settings = sheet("model", "key", "value");
    settings.row().name("facw").symbol("1");
    settings.row().name("name").name(model.name());
    if (!model.description().isEmpty()) {
      settings.row().name("description").name(model.description());
    }
    settings.row().name("max-degree").grade(model.maxDegree());
  }

  private void words(Vocabulary vocabulary) {
    List<String> symbols = vocabulary.symbols();
    if (symbols.isEmpty()
        || symbols.size() > WIDEST_GRID
        || hasHeaderName(symbols)
        || hasHeaderName(vocabulary.words())) {
      symbols(symbols);
      SheetWriter rows = sheet("words", "word", "symbol", "grade");
      vocabulary
          .meanings()
          .forEach(
              (word, meaning) -> {
                meaning
                    .grades()
                    .forEach((symbol, grade) -> rows.row().name(word).symbol(symbol).grade(grade));
                if (meaning.isEmpty()) {
                  rows.row().name(word);
                }
              });
      return;
    }
    SheetWriter grid = sheet("words", "word");
    symbols.forEach(grid::symbol);
    vocabulary
        .meanings()
        .forEach(
            (word, meaning) -> {
              grid.row().name(word);
              symbols.forEach(symbol -> grid.grade(meaning.grade(symbol)));
            });
  }

  /** A grid with such a name would be taken for another form of table. */
  private static boolean hasHeaderName(List<String> names) {
    return names.stream()
        .map(Columns::label)
        .anyMatch(label -> label.matches("meaning|grade") || Columns.isRemarks(label));
  }

  private void symbols(List<String> symbols) {
    SheetWriter sheet = sheet("symbols", "symbol");
    symbols.forEach(symbol -> sheet.row().symbol(symbol));
  }

  private void requirements(Model model) {
    SheetWriter sheet =
        sheet("requirements", "name", "strings", "ends-in", "at-least", "at-most", "under");
    for (Requirement requirement : model.requirements()) {
      sheet.row().name(requirement.name()).name(PatternText.of(requirement, model.automaton()));
      requirement
          .endsIn()
          .ifPresentOrElse(states -> sheet.text(new YamlText().grades(states)), sheet::skip);
      sheet
          .grade(requirement.atLeast())
          .grade(requirement.atMost())
          .name(ModelParts.under(requirement));
    }
  }

  private SheetWriter sheet(String name, String... headers) {
    return new SheetWriter(workbook, name, file, headers);
  }
}
