package org.facw.checker.internal.check;

import java.nio.file.Path;
import java.util.Optional;
import org.facw.checker.internal.result.Place;
import org.facw.checker.internal.result.Places;
import org.facw.formats.Position;
import org.facw.formats.SourceModel;

/** The places that the reader recorded. */
public record SourcePlaces(SourceModel source) implements Places {
  @Override
  public Path file() {
    return source.file();
  }

  @Override
  public Place key(String key) {
    return place(source.key(key));
  }

  @Override
  public Place state(String state) {
    return place(source.state(state));
  }

  @Override
  public Place word(String word) {
    return place(source.word(word));
  }

  @Override
  public Place rule(String state, String letter) {
    return place(
        source.rule(state, letter).or(() -> source.rules(state)).or(() -> source.state(state)));
  }

  @Override
  public Place requirement(int index) {
    return place(source.requirement(index));
  }

  private Place place(Optional<Position> position) {
    return position
        .map(at -> new Place(at.file(), at.line(), at.column()))
        .orElse(Place.wholeFile(file()));
  }
}
