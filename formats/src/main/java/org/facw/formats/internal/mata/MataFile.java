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
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Problems;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Symbols;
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
  private final Map<String, Node> states = new LinkedHashMap<>();
  private final Map<String, List<String>> symbols = new LinkedHashMap<>();
  private final Map<String, Token> symbolsByValue = new HashMap<>();
  private final Map<String, List<Token>> values = new HashMap<>();
  private final Map<String, Node> keys = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Token section;

  MataFile(Path file, Guards guards) {
    this.source = SourceText.read(file, problems::note);
    this.guards = guards;
    for (int line = 1; line <= source.lineCount(); line++) {
      int start = source.lineStart(line);
      while (line < source.lineCount() && continues(line)) {
        line++;
      }
      try {
        accept(Token.split(source.text(), start, source.lineEnd(line)));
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
    String text = source.line(line).strip();
    return text.endsWith("\\") && !text.startsWith("#");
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
    keys.putIfAbsent(Texts.lowerCase(key), place(token));
    if (key.equals("States-enum")) {
      rest.forEach(this::declare);
    } else if (key.equals("Alphabet-enum") && !hasBits()) {
      rest.forEach(this::declareSymbol);
    }
    values.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(rest);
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
            : symbol(guard.get(0));
    steps.add(new Step(state(from), letters, state(to), from.start()));
  }

  private List<String> symbol(Token token) {
    if (keys.containsKey("alphabet-enum") && !symbols.containsKey(token.text())) {
      throw new Mistake(
          token.start(), Suggestions.unknown("symbol", token.text(), symbols.keySet()));
    }
    return declareSymbol(token);
  }

  private List<String> declareSymbol(Token token) {
    return symbols.computeIfAbsent(
        name(token, "symbol", symbols.size(), Limits.SYMBOLS),
        name -> {
          Token twin = symbolsByValue.putIfAbsent(Symbols.key(name), token);
          if (twin != null) {
            throw new Mistake(
                token.start(),
                "the symbols " + name + " and " + twin.text() + " are one number; rename one");
          }
          return List.of(name);
        });
  }

  private String state(Token token) {
    if (keys.containsKey("states-enum") && !states.containsKey(token.text())) {
      throw new Mistake(token.start(), Suggestions.unknown("state", token.text(), states.keySet()));
    }
    return declare(token);
  }

  private String declare(Token token) {
    return ((Scalar)
            states.computeIfAbsent(
                name(token, "state", states.size(), Limits.STATES), unused -> place(token)))
        .text();
  }

  private static String name(Token token, String kind, int declared, int limit) {
    if (!token.isName()) {
      throw new Mistake(
          token.start(), "expected a " + kind + ", but found " + Texts.quoted(token.text()));
    }
    if (declared > limit) {
      throw new Mistake(-1, Limits.exceeded(limit, kind + "s"));
    }
    return token.text();
  }

  private Scalar place(Token token) {
    return new Scalar(source, token.start(), token.end(), token.text(), token.quoted());
  }

  /** The model, once the guards have been split into these letters. */
  SourceModel model(List<String> bitLetters) {
    Predicate<String> initial = stateSet("Initial");
    Predicate<String> finals = stateSet("Final");
    states.forEach(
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
    List<String> names = List.copyOf(states.keySet());
    Frame frame = new Frame(names, crisp(names, initial), crisp(names, finals));
    RulePlaces places = new RulePlaces();
    ValueAutomaton automaton =
        new ValueAutomaton(
            frame, hasBits() ? bitLetters : List.copyOf(symbols.keySet()), transitions(places));
    Model model =
        new Model(
            text("Name").orElse(TextFiles.stem(source.file())),
            text("Description").orElse(""),
            automaton,
            Optional.empty(),
            List.of());
    return new PlacedModel(
        model, source.file(), problems.notes(), keys, states, Map.of(), places, List.of());
  }

  private Transitions transitions(RulePlaces places) {
    Map<String, Map<String, FuzzySet.Builder>> rules = new LinkedHashMap<>();
    for (Step step : steps) {
      Map<String, FuzzySet.Builder> row =
          rules.computeIfAbsent(step.from(), unused -> new LinkedHashMap<>());
      for (String letter : step.letters()) {
        if (!row.containsKey(letter)) {
          places.addRule(step.from(), letter, source, step.offset());
        }
        row.computeIfAbsent(letter, unused -> FuzzySet.builder()).add(step.to(), Grade.ONE);
      }
    }
    Transitions.Builder table = Transitions.builder();
    rules.forEach(
        (state, row) ->
            row.forEach((letter, targets) -> table.add(state, letter, targets.build())));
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
          : new StateFormula(this::state, states::containsKey).evaluate(formula)::contains;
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
