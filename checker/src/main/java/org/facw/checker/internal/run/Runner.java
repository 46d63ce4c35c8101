package org.facw.checker.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.facw.checker.internal.check.SourcePlaces;
import org.facw.formats.SourceModel;
import org.facw.formats.internal.read.InputFile;
import org.facw.formats.internal.read.Inputs;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Reading;
import org.facw.model.ValueAutomaton;
import org.facw.model.Vocabulary;
import org.facw.model.WordAutomaton;

/** Grades a string in one pass, so that its inputs may come from a pipe. */
public final class Runner {
  /** A file of more inputs than this is traced only on request, since a trace takes memory. */
  public static final int TRACED_UNASKED = 1_000;

  private static final int REMEMBERED_FITS = 1_000;

  private final SourceModel source;
  private final FiniteAutomaton automaton;
  private final Inputs reader;
  private final boolean alwaysTraced;
  private final Walker designed;
  private final Walker overlapping;
  private final IdentityHashMap<FuzzySet, FuzzySet> fits = new IdentityHashMap<>();
  private final List<String> inputs = new ArrayList<>();
  private long length;

  /** The first of the readings that apply to all inputs so far. */
  private Reading reading;

  private Runner(SourceModel source, boolean values, boolean alwaysTraced) {
    this.source = source;
    this.automaton = source.model().automaton();
    this.reader = new Inputs(automaton);
    this.alwaysTraced = alwaysTraced;
    this.designed = new Walker(automaton);
    this.overlapping = new Walker(automaton);
    this.reading =
        values || automaton instanceof ValueAutomaton ? Reading.VALUES : Reading.DESIGNED;
  }

  /** Traces these symbols if {@code values} is set, and else these words. */
  public static Run run(SourceModel source, boolean values, List<String> texts) {
    Runner runner = new Runner(source, values, true);
    for (String text : texts) {
      if (values) {
        runner.symbol(runner.reader.symbol(text));
      } else {
        runner.word(runner.reader.word(text));
      }
    }
    return runner.result();
  }

  /** Grades the inputs in a file. */
  public static Run run(
      SourceModel source, boolean values, Path file, boolean traced, Consumer<String> notes) {
    Runner runner = new Runner(source, values, traced);
    if (values) {
      InputFile.symbols(file, runner.reader, runner::symbol, notes);
    } else {
      InputFile.words(file, runner.reader, runner::word, notes);
    }
    return runner.result();
  }

  private void symbol(String symbol) {
    take(symbol, FuzzySet.crisp(symbol));
  }

  private void word(Inputs.Word word) {
    FuzzySet meaning = word.meaning();
    boolean isSymbol =
        automaton instanceof ValueAutomaton && meaning.support().size() == 1 && meaning.isNormal();
    if (!word.declared() && !isSymbol) {
      reading = Reading.EXTENDED;
    }
    take(word.name(), meaning);
  }

  private void take(String name, FuzzySet meaning) {
    length++;
    boolean traced = alwaysTraced || length <= TRACED_UNASKED;
    if (traced) {
      inputs.add(name);
    } else {
      inputs.clear();
    }
    if (reading == Reading.DESIGNED) {
      designed.step(FuzzySet.crisp(name), traced);
    }
    overlapping.step(fit(meaning), traced);
  }

  private FuzzySet fit(FuzzySet input) {
    if (!(automaton instanceof WordAutomaton words)) {
      return input;
    }
    if (fits.size() > REMEMBERED_FITS) {
      fits.clear();
    }
    Vocabulary vocabulary = words.vocabulary();
    // Unlike Vocabulary.describe, this takes time by the input's size, which for a symbol is 1.
    return fits.computeIfAbsent(
        input,
        key -> FuzzySet.tabulate(words.letters(), w -> input.overlap(vocabulary.meaning(w))));
  }

  private Run result() {
    List<Run.Track> tracks =
        reading == Reading.DESIGNED
            ? List.of(designed.track(reading), overlapping.track(Reading.EXTENDED))
            : List.of(overlapping.track(reading));
    return new Run(source.model(), new SourcePlaces(source), length, inputs, tracks);
  }
}
