package org.facw.solver;

import java.util.List;
import org.facw.model.Grade;

/**
 * A string on which two languages differ.
 *
 * @param first its grade in the first language; for the degree, as designed
 * @param second its grade in the second language; for the degree, as extended
 * @param shortest whether it is proved that no shorter string shows as large a difference
 */
public record Witness(List<String> string, Grade first, Grade second, boolean shortest) {
  public Witness {
    string = List.copyOf(string);
  }

  public Grade gap() {
    return first.distance(second);
  }
}
