package org.facw.formats.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.facw.formats.internal.text.Mistake;

/**
 * The column of a table that holds the inputs.
 *
 * @param width how many cells the header has
 */
record InputColumn(String delimiter, int index, int width) {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\s*+\"?(word|input|symbol|value|reading|string)s?\"?\\s*+");

  /** The column, if the line is a header that names exactly one for inputs. */
  static Optional<InputColumn> headedBy(String line) {
    for (String delimiter : List.of("\t", ";", ",")) {
      List<Integer> cuts = InputLine.cuts(line, delimiter, false);
      int[] named =
          IntStream.range(0, cuts.size())
              .filter(i -> HEADER.matcher(line).region(start(cuts, i), cuts.get(i)).matches())
              .toArray();
      if (named.length == 1) {
        return Optional.of(new InputColumn(delimiter, named[0], cuts.size()));
      }
    }
    return Optional.empty();
  }

  /** The input in this column of a row; none if the whole row is empty. */
  <T> List<T> read(String row, Function<String, T> parser) {
    if (row.replace(delimiter, "").isBlank()) {
      return List.of();
    }
    List<Integer> cuts = InputLine.cuts(row, delimiter, false);
    if (cuts.size() > width || cuts.size() <= index) {
      throw new Mistake(
          0,
          "this row has "
              + cuts.size()
              + " cells, but the header has "
              + width
              + (delimiter.equals(",") ? "; a decimal comma needs quotes or a point" : ""));
    }
    try {
      return List.of(parser.apply(row.substring(start(cuts, index), cuts.get(index)).strip()));
    } catch (Mistake mistake) {
      throw mistake.shiftedBy(start(cuts, index));
    }
  }

  private static int start(List<Integer> cuts, int cell) {
    return cell == 0 ? 0 : cuts.get(cell - 1) + 1;
  }
}
