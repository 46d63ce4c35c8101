package org.facw.generators;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.WordAutomaton;

/** Whole models, with plain or awkward names. */
final class Models {
  private static final String TITLE = "generated";

  /** No two are the same number, so all can be symbols of one model. */
  private static final List<String> AWKWARD =
      List.of(
          "<script>",
          "a&\"b",
          "=1+1",
          "состояние",
          "状態",
          "🔥",
          "on",
          "no",
          "null",
          "true",
          "~",
          "07",
          "1e3",
          "-0.50",
          "two words",
          "a: b",
          "# c",
          "a,b",
          "(p,q)",
          "[x]",
          "{y}",
          "it's",
          "a\\b",
          "0.5/a",
          "a + b",
          "very",
          "not a",
          "*",
          ".",
          "a|b",
          "@x",
          "]]>",
          "${x}",
          "%s",
          "--",
          "from");

  private Models() {}

  static Arbitrary<Model> of(Size size, Arbitrary<Map<String, String>> renamings) {
    return Combinators.combine(Generators.wordAutomata(size), Generators.upTo(3), renamings)
        .flatAs(
            (plain, kind, names) -> {
              WordAutomaton words = Renaming.apply(plain, names);
              return around(names.getOrDefault(TITLE, TITLE), kind < 3 ? words : words.retract());
            })
        .withoutEdgeCases();
  }

  private static Arbitrary<Model> around(String name, FiniteAutomaton automaton) {
    return Combinators.combine(
            Arbitraries.of("", name, "Two lines:\n" + name),
            Generators.grades().optional(0.5),
            Requirements.on(automaton).list().ofMaxSize(2))
        .as(
            (description, maxDegree, requirements) ->
                new Model(name, description, automaton, maxDegree, numbered(name, requirements)));
  }

  private static List<Requirement> numbered(String name, List<Requirement> requirements) {
    return IntStream.range(0, requirements.size())
        .mapToObj(
            i -> {
              Requirement r = requirements.get(i);
              return new Requirement(
                  name + " " + (i + 1),
                  r.patternText(),
                  r.pattern(),
                  r.under(),
                  r.endsIn(),
                  r.atLeast(),
                  r.atMost());
            })
        .toList();
  }

  /** Names are distinct within each kind, but a state may be named like a word or a symbol. */
  static Arbitrary<Map<String, String>> awkwardNames(Size size) {
    List<List<String>> kinds =
        List.of(
            List.of(TITLE),
            RandomAutomata.states(size.states()),
            RandomAutomata.words(size.words()),
            RandomAutomata.symbols(size.symbols()));
    return Arbitraries.shuffle(AWKWARD)
        .list()
        .ofSize(kinds.size())
        .map(
            pools -> {
              Map<String, String> names = new HashMap<>();
              for (int kind = 0; kind < kinds.size(); kind++) {
                List<String> plain = kinds.get(kind);
                for (int i = 0; i < plain.size(); i++) {
                  String suffix = i < AWKWARD.size() ? "" : "_" + i;
                  names.put(plain.get(i), pools.get(kind).get(i % AWKWARD.size()) + suffix);
                }
              }
              return names;
            });
  }
}
