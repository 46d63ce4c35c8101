package org.facw.properties;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facw.formats.ModelFiles;
import org.facw.formats.Position;
import org.facw.formats.SourceModel;
import org.facw.model.Grade;
import org.facw.model.Model;

/**
 * A model under assertion.
 *
 * @param source where its rules were written; absent if it was built in Java
 */
record Subject(Model model, Optional<SourceModel> source) implements SourceModel {
  static Subject read(Path file) {
    SourceModel source = ModelFiles.read(file);
    return new Subject(source.model(), Optional.of(source));
  }

  /** The same automaton, of which only this degree is asked. */
  Subject allowing(Grade degree) {
    return new Subject(
        new Model(model.name(), "", model.automaton(), Optional.of(degree), List.of()), source);
  }

  @Override
  public Path file() {
    return source.map(SourceModel::file).orElse(Path.of("built in Java"));
  }

  @Override
  public List<String> notes() {
    return source.map(SourceModel::notes).orElse(List.of());
  }

  @Override
  public Optional<Position> key(String key) {
    return source.flatMap(file -> file.key(key));
  }

  @Override
  public Optional<Position> state(String state) {
    return source.flatMap(file -> file.state(state));
  }

  @Override
  public Optional<Position> word(String word) {
    return source.flatMap(file -> file.word(word));
  }

  @Override
  public Optional<Position> rules(String state) {
    return source.flatMap(file -> file.rules(state));
  }

  @Override
  public Optional<Position> rule(String state, String letter) {
    return source.flatMap(file -> file.rule(state, letter));
  }

  @Override
  public Optional<Position> requirement(int index) {
    return source.flatMap(file -> file.requirement(index));
  }
}
