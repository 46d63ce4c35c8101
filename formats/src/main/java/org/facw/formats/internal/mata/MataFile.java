package org.facw.formats.internal.mata;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.facw.formats.SourceModel;
import org.facw.formats.internal.read.PlacedModel;
import org.facw.formats.internal.read.RulePlaces;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.SourceText;
import org.facw.formats.internal.text.Suggestions;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Transitions;
import org.facw.model.ValueAutomaton;
import org.jspecify.annotations.Nullable;

/** One .mata file, read up to the point where its guards must be split. */
final class MataFile {
  private static final List<String> KEYS =
      List.of("Initial", "Final", "States-enum", "Alphabet-enum", "Name", "Description");

  private record Step(String from, List<String> letters, String to, int offset) {}

  private final Problems problems = new Problems();
  private final SourceText source;
  private final Guards guards;
  private final DeclaredNames states;
  private final DeclaredNames symbols;
  private final Map<String, List<Token>> values = new HashMap<>();
  private final Map<String, Node> keys = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  /** The letters of each text that has stood between two states. */
  private final Map<String, List<String>> labels = new HashMap<>();

  private @Nullable Token section;

  MataFile(Path file, Guards guards) {
    this.source = problems.read(file);
    this.guards = guards;
    this.states = new DeclaredNames(source, "state", Limits.STATES);
    this.symbols = new DeclaredNames(source, "symbol", Limits.SYMBOLS);
    for (int line = 1; line <= source.lineCount(); line++) {
      int start = source.lineStart(line);
      while (line < source.lineCount() && continues(line)) {
        line++;
      }
      try {
        if (!takeFamiliarStep(start, source.lineEnd(line))) {
          accept(Token.split(source.text(), start, source.lineEnd(line)));
        }
      } catch (Mistake mistake) {
        problems.add(
            source.problem(mistake.index() < 0 ? start : mistake.index(), mistake.reason()));
        if (section == null || mistake.index() < 0) {
          break;
        }
      }
    }
    problems.throwIfAny();
    if (section == null) {
      throw source.error(0, "expected @NFA-explicit or @NFA-bits, but found nothing");
    }
  }

  private boolean continues(int line) {
    int end = source.lineEnd(line);
    while (end > source.lineStart(line) && source.text().charAt(end - 1) <= ' ') {
      end--;
    }
    return end > source.lineStart(line)
        && source.text().charAt(end - 1) == '\\'
        && !source.line(line).strip().startsWith("#");
  }

  /**
   * A file repeats a few labels on thousands of lines, which need not be split into tokens again.
   */
  private boolean takeFamiliarStep(int start, int end) {
    Token from = Token.wordFrom(source.text(), start, end);
    Token to = Token.wordUpTo(source.text(), from.end(), end);
    List<String> letters = labels.get(source.text().substring(from.end(), to.start()));
    if (letters == null || from.text().isEmpty() || to.text().isEmpty()) {
      return false;
    }
    addStep(from, letters, to);
    return true;
  }

  boolean hasBits() {
    return section != null && section.text().equalsIgnoreCase("@NFA-bits");
  }

  private void accept(List<Token> line) {
    if (line.isEmpty()) {
      return;
    }
    Token first = line.get(0);
    if (section == null) {
      if (!first.text().matches("(?i)@NFA-(explicit|bits)") || line.size() > 1) {
        throw new Mistake(
            first.start(),
            "expected a line with @NFA-explicit or @NFA-bits, but found "
                + Texts.quoted(first.text()));
      }
      section = first;
    } else if (!first.quoted() && first.text().startsWith("@")) {
      throw new Mistake(-1, "a second automaton begins here; a file holds one model");
    } else if (!first.quoted() && first.text().startsWith("%")) {
      key(first, line.subList(1, line.size()));
    } else {
      step(line);
    }
  }

  private void key(Token token, List<Token> rest) {
    String typed = token.text().substring(1);
    if (typed.matches("(?i)(States|Alphabet|Nodes)-(auto|marked|chars|numbers|utf.*)")) {
      return;
    }
    if (typed.matches("(?i)Epsilon|Alias|Tracks.*|Nodes.*")) {
      throw new Mistake(
          token.start(),
          "facw does not read %" + Texts.printable(typed) + "; write the automaton without it");
    }
    String wanted = typed.matches("(?i)States|Alphabet") ? typed + "-enum" : typed;
    String key =
        KEYS.stream()
            .filter(wanted::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(() -> new Mistake(token.start(), Suggestions.unknown("key", typed, KEYS)));
    keys.putIfAbsent(Texts.lowerCase(key), token.place(source));
    if (key.equals("States-enum")) {
      states.enumerate(rest);
    } else if (key.equals("Alphabet-enum") && !hasBits()) {
      symbols.enumerate(rest);
    } else {
      values.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(rest);
    }
  }

  private void step(List<Token> line) {
    Token from = line.get(0);
    Token to = line.get(line.size() - 1);
    if (line.size() < 3 || (!hasBits() && line.size() > 3)) {
      throw new Mistake(
          from.start(),
          "expected a state, " + (hasBits() ? "a guard" : "a symbol") + " and a state");
    }
    int guardEnd = line.size() - (line.size() > 3 && line.get(line.size() - 2).is("&") ? 2 : 1);
    List<Token> guard = line.subList(1, guardEnd);
    List<String> letters =
        hasBits()
            ? guards.add(source.text().substring(guard.get(0).start(), to.start()), guard)
            : List.of(symbols.use(guard.get(0)));
    String label = source.text().substring(from.end(), to.start());
    if (label.charAt(0) <= ' ' && label.charAt(label.length() - 1) <= ' ') {
      labels.put(label, letters);
    }
    addStep(from, letters, to);
  }

  private void addStep(Token from, List<String> letters, Token to) {
    steps.add(new Step(states.use(from), letters, states.use(to), from.start()));
  }

  /** The model, once the guards have been split into these letters. */
  SourceModel model(List<String> bitLetters) {
    Predicate<String> initial = stateSet("Initial");
    Predicate<String> finals = stateSet("Final");
    states
        .places()
        .forEach(
            (state, place) -> {
              if (hasBits() && state.startsWith("q") && guards.isBit(state)) {
                problems.add(
                    place,
                    "the state "
                        + Texts.quoted(state)
                        + " also stands in a guard; an NFA's step has one target");
              }
            });
    problems.throwIfAny();
    List<String> names = List.copyOf(states.places().keySet());
    Frame frame = new Frame(names, crisp(names, initial), crisp(names, finals));
    RulePlaces places = new RulePlaces();
    ValueAutomaton automaton =
        new ValueAutomaton(
            frame,
            hasBits() ? bitLetters : List.copyOf(symbols.places().keySet()),
            transitions(places));
    Model model =
        new Model(
            text("Name").orElse(TextFiles.stem(source.file())),
            text("Description").orElse(""),
            automaton,
            Optional.empty(),
            List.of());
    return new PlacedModel(
        model, source.file(), problems.notes(), keys, states.places(), Map.of(), places, List.of());
  }

  private Transitions transitions(RulePlaces places) {
    Transitions.Builder table = Transitions.builder();
    Map<String, List<Step>> byState =
        steps.stream()
            .collect(Collectors.groupingBy(Step::from, LinkedHashMap::new, Collectors.toList()));
    // Most rules repeat a set of targets, and sharing those saves memory and time in the solver.
    Map<List<String>, FuzzySet> sets = new HashMap<>();
    byState.forEach(
        (state, itsSteps) -> {
          Map<String, List<String>> row = new LinkedHashMap<>();
          for (Step step : itsSteps) {
            for (String letter : step.letters()) {
              if (!row.containsKey(letter)) {
                places.addRule(state, letter, source, step.offset());
              }
              row.computeIfAbsent(letter, unused -> new ArrayList<>(2)).add(step.to());
            }
          }
          row.forEach(
              (letter, targets) ->
                  table.add(
                      state,
                      letter,
                      sets.computeIfAbsent(targets, names -> crisp(names, name -> true))));
        });
    return table.build();
  }

  private Predicate<String> stateSet(String key) {
    List<Token> formula = values.get(key);
    if (formula == null) {
      problems.note(
          Texts.printable(source.file().toString())
              + " has no %"
              + key
              + " line, so it accepts nothing");
    }
    try {
      return formula == null || formula.isEmpty()
          ? state -> false
          : new StateFormula(states::use, states.places()::containsKey).evaluate(formula)::contains;
    } catch (Mistake mistake) {
      int start = Objects.requireNonNull(formula).get(0).start();
      problems.add(source.problem(Math.max(start, mistake.index()), mistake.reason()));
      return state -> false;
    }
  }

  private Optional<String> text(String key) {
    return Optional.ofNullable(values.get(key))
        .map(tokens -> tokens.stream().map(Token::text).collect(Collectors.joining(" ")));
  }

  private static FuzzySet crisp(List<String> states, Predicate<String> member) {
    return FuzzySet.tabulate(states, state -> member.test(state) ? Grade.ONE : Grade.ZERO);
  }
}
