package org.facw.checker.internal.algebra;

import java.util.List;
import org.facw.model.Model;

/**
 * A model made from others.
 *
 * @param notes what of theirs it leaves out
 */
public record Derived(Model model, List<String> notes) {
  public Derived {
    notes = List.copyOf(notes);
  }
}
