package org.facw.formats.internal.read;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.formats.SourceModel;
import org.facw.formats.internal.table.Tables;
import org.facw.formats.internal.text.Numbers;
import org.facw.formats.internal.text.SourceText;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node;
import org.facw.formats.internal.tree.Node.Entry;
import org.facw.formats.internal.tree.Node.Mapping;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Node.Sequence;
import org.facw.formats.internal.tree.Problems;
import org.facw.formats.internal.tree.Trees;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Frame;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Model;
import org.facw.model.Requirement;
import org.facw.model.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tree of a model file. It goes on after a fault, so that all of them come in one run.
 */
public final class ModelReader {
  /** The top-level keys of a model file. */
  public static final List<String> KEYS =
      List.of(
          "facw",
          "name",
          "description",
          "states",
          "initial",
          "final",
          "symbols",
          "words",
          "transitions",
          "max-degree",
          "requirements");

  private final Path file;
  private final Problems problems;
  private final RulePlaces rulePlaces = new RulePlaces();

  private ModelReader(Path file, Problems problems) {
    this.file = file;
    this.problems = problems;
  }

  /** Reads a YAML or JSON file. */
  public static SourceModel read(Path file) {
    Problems problems = new Problems();
    return read(problems.read(file), problems);
  }

  public static SourceModel read(SourceText source, Problems problems) {
    return read(Trees.parse(source), source.file(), problems);
  }

  public static SourceModel read(Node root, Path file, Problems problems) {
    if (!(root instanceof Mapping map)) {
      problems.expected(root, "a model, which begins with the line \"facw: 1\"");
      throw problems.failure();
    }
    if (map.get("facw-certificate").isPresent() && map.get("facw").isEmpty()) {
      problems.add(root, "this is a certificate, not a model; use facw verify MODEL CERTIFICATE");
      throw problems.failure();
    }
    return new ModelReader(file, problems).read(map);
  }

  private SourceModel read(Mapping root) {
    root.get("facw").ifPresent(this::requireKnownVersion);
    Fields fields = new Fields(root, KEYS, problems);
    fields.required("facw", "1");
    ExternalFile.codePage(root, file).ifPresent(problems::assume);
    Optional<Map<String, Node>> statePlaces =
        fields.required("states", "[low, high]").flatMap(this::states);
    NameTable states =
        statePlaces
            .map(places -> NameTable.of("state", List.copyOf(places.keySet())))
            .orElse(NameTable.broken("state"));
    SetReader stateSets = new SetReader(states, problems);
    FuzzySet initial = stateSet(fields, "initial", stateSets);
    FuzzySet finals = stateSet(fields, "final", stateSets);
    Alphabet alphabet = Alphabet.read(fields, file, problems);
    Transitions.Builder transitions = Transitions.builder();
    fields
        .required("transitions", "{low: {small: high}}")
        .flatMap(node -> withTable(node, alphabet.letters()))
        .ifPresent(node -> transitions(node, states, alphabet.letters(), stateSets, transitions));
    RequirementReader reader =
        new RequirementReader(stateSets, alphabet.letters(), alphabet.symbols(), problems);
    List<Node> requirementPlaces =
        fields.optional("requirements").map(this::requirements).orElse(List.of());
    List<Requirement> requirements = new ArrayList<>();
    requirementPlaces.forEach(node -> reader.read(node).ifPresent(requirements::add));
    String name = fields.text("name").orElse(TextFiles.stem(file));
    String description = fields.text("description").orElse("");
    Optional<Grade> maxDegree = fields.grade("max-degree");
    problems.throwIfAny();
    FiniteAutomaton automaton =
        alphabet.automaton(new Frame(states.names(), initial, finals), transitions.build());
    return new PlacedModel(
        new Model(name, description, automaton, maxDegree, requirements),
        file,
        problems.notes(),
        fields.places(),
        statePlaces.orElseThrow(),
        alphabet.places(),
        rulePlaces,
        requirementPlaces.stream().map(Node::position).toList());
  }

  /** The other keys of a later version may mean something else, so nothing more is reported. */
  private void requireKnownVersion(Node version) {
    Optional<BigDecimal> number =
        version instanceof Scalar scalar ? Numbers.decimal(scalar.text()) : Optional.empty();
    int order = number.map(value -> value.compareTo(BigDecimal.ONE)).orElse(-1);
    if (order > 0) {
      problems.add(
          version,
          "the file has format version "
              + number.orElseThrow()
              + ", but this facw reads version 1; use a newer facw");
      throw problems.failure();
    }
    if (order < 0) {
      problems.expected(version, "the format version 1");
    }
  }

  private Optional<Map<String, Node>> states(Node node) {
    if (node instanceof Sequence list) {
      return Optional.of(Declarations.names("state", list.items(), problems));
    }
    problems.expected(node, "a list of states, such as [low, high]");
    return Optional.empty();
  }

  private FuzzySet stateSet(Fields fields, String key, SetReader sets) {
    Optional<Node> node = fields.required(key, "low");
    node.filter(Node::isBlank)
        .ifPresent(blank -> problems.expected(blank, "a state or a fuzzy set of states"));
    return node.map(sets::read).orElse(FuzzySet.EMPTY);
  }

  /** The rules themselves, or those of the table that the value names. */
  private Optional<Node> withTable(Node value, NameTable letters) {
    return value instanceof Scalar name && !name.isBlank()
        ? ExternalFile.read(
            name, file, problems, path -> Tables.transitions(path, letters, problems))
        : Optional.of(value);
  }

  private void transitions(
      Node table, NameTable states, NameTable letters, SetReader sets, Transitions.Builder into) {
    Map<String, Node> seenStates = new HashMap<>();
    String rowForm = "a map from each " + letters.kind() + " to the states that it leads to";
    for (Entry row : problems.entries(table, "a map from each state to its rules")) {
      String state = once(row.key(), states, seenStates);
      if (state != null) {
        rulePlaces.addState(state, row.key().origin(), row.key().start());
      }
      Map<String, Node> seenLetters = new HashMap<>();
      for (Entry rule : problems.entries(row.value(), rowForm)) {
        String letter = once(rule.key(), letters, seenLetters);
        FuzzySet targets = sets.read(rule.value());
        if (state != null && letter != null) {
          into.add(state, letter, targets);
          rulePlaces.addRule(state, letter, rule.key().origin(), rule.key().start());
        }
      }
    }
  }

  /** The name that a key means; that it is unknown or was seen before is recorded. */
  private @Nullable String once(Scalar key, NameTable names, Map<String, Node> seen) {
    String name = names.resolve(key, problems);
    Node earlier = name == null ? null : seen.putIfAbsent(name, key);
    if (earlier != null) {
      problems.repeated(key, "the " + names.kind() + " " + Texts.quoted(key.text()), earlier);
    }
    return name;
  }

  private List<Node> requirements(Node node) {
    if (node instanceof Sequence list) {
      return list.items();
    }
    if (!node.isBlank()) {
      problems.expected(node, "a list of requirements, each beginning with \"- \"");
    }
    return List.of();
  }
}
