package org.facw.formats.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.formats.Position;
import org.facw.formats.SourceModel;
import org.facw.formats.internal.tree.Node;
import org.facw.model.Model;
import org.jspecify.annotations.Nullable;

/** A model with the places of its parts. */
public record PlacedModel(
    Model model,
    Path file,
    List<String> notes,
    Map<String, Node> keys,
    Map<String, Node> states,
    Map<String, Node> words,
    RulePlaces rulePlaces,
    List<Position> requirements)
    implements SourceModel {
  @Override
  public Optional<Position> key(String key) {
    return position(keys.get(key));
  }

  @Override
  public Optional<Position> state(String state) {
    return position(states.get(state));
  }

  @Override
  public Optional<Position> word(String word) {
    return position(words.get(word));
  }

  @Override
  public Optional<Position> rules(String state) {
    return rulePlaces.rules(state);
  }

  @Override
  public Optional<Position> rule(String state, String letter) {
    return rulePlaces.rule(state, letter);
  }

  @Override
  public Optional<Position> requirement(int index) {
    return index >= 0 && index < requirements.size()
        ? Optional.of(requirements.get(index))
        : Optional.empty();
  }

  private static Optional<Position> position(@Nullable Node node) {
    return Optional.ofNullable(node).map(Node::position);
  }
}
