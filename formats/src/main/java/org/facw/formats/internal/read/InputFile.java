package org.facw.formats.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facw.formats.BadInputException;
import org.facw.formats.Problem;
import org.facw.formats.internal.text.Encodings;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.TextFiles;
import org.facw.formats.internal.text.Texts;

/**
 * Streams a long string of inputs from a file, in constant memory. A line is one input if it can be
 * read as one, and otherwise several, parted by semicolons, tabs, spaces or commas.
 *
 * @param <T> words or symbols
 */
public final class InputFile<T> {
  /** A longer line is taken piece by piece. */
  private static final int LONGEST_PIECE = 1 << 16;

  private static final int CACHED_TEXTS = 4_096;
  private static final Pattern HEADER =
      Pattern.compile("(?i)\"?(word|input|symbol|value|reading|string)s?\"?|sep=.");
  private static final List<String> SEPARATORS = List.of(";\t", ",", " ");

  private final Path file;
  private final Function<String, T> parser;
  private final Consumer<T> each;
  private final Consumer<String> notes;
  private final Map<String, List<T>> cache = new HashMap<>();
  private int line = 1;
  private int column;
  private boolean started;

  private InputFile(
      Path file, Function<String, T> parser, Consumer<T> each, Consumer<String> notes) {
    this.file = file;
    this.parser = parser;
    this.each = each;
    this.notes = notes;
  }

  /**
   * Hands over each word in turn; the file {@code -} is standard input.
   *
   * @param notes hears what was assumed
   * @throws BadInputException at the first text that is no input
   */
  public static void words(
      Path file, Inputs inputs, Consumer<Inputs.Word> each, Consumer<String> notes) {
    new InputFile<>(file, inputs::parseWord, each, notes).read();
  }

  /** Like {@link #words}, for symbols. */
  public static void symbols(
      Path file, Inputs inputs, Consumer<String> each, Consumer<String> notes) {
    new InputFile<>(file, inputs::parseSymbol, each, notes).read();
  }

  private void read() {
    try (InputStream bytes =
        new BufferedInputStream(
            file.toString().equals("-") ? System.in : Files.newInputStream(file))) {
      bytes.mark(LONGEST_PIECE);
      Charset charset = Encodings.detect(bytes.readNBytes(LONGEST_PIECE));
      bytes.reset();
      Encodings.assumption(file, charset).ifPresent(notes);
      lines(new InputStreamReader(bytes, charset));
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private void lines(Reader text) throws IOException {
    StringBuilder piece = new StringBuilder();
    char[] buffer = new char[8192];
    boolean afterReturn = false;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\r' || (c == '\n' && !afterReturn)) {
          take(piece, piece.length());
          line++;
          column = 0;
        } else if (c != '\n' && piece.append(c).length() == LONGEST_PIECE) {
          take(piece, lastSeparator(piece) + 1);
        }
        afterReturn = c == '\r';
      }
    }
    take(piece, piece.length());
  }

  private int lastSeparator(StringBuilder piece) {
    for (String separator : List.of(";", "\t", ", ", " ", ",")) {
      int last = piece.lastIndexOf(separator);
      if (last > 0) {
        return last;
      }
    }
    throw error("", new Mistake(0, Limits.exceeded(LONGEST_PIECE, "characters in one input")));
  }

  private void take(StringBuilder piece, int length) {
    String raw = piece.substring(0, length);
    piece.delete(0, length);
    List<T> inputs = cache.get(raw);
    if (inputs == null) {
      inputs = parseLine(Texts.normalized(raw).replace('\032', ' '));
      if (raw.length() < 100 && cache.size() < CACHED_TEXTS && !inputs.isEmpty()) {
        cache.put(raw, inputs);
      }
    }
    started |= !inputs.isEmpty();
    column += length;
    inputs.forEach(each);
  }

  private List<T> parseLine(String text) {
    try {
      return parse(text, 0);
    } catch (Mistake mistake) {
      String bare = text.strip();
      if (column == 0 && bare.startsWith("#")) {
        return List.of();
      }
      if (!started && HEADER.matcher(bare.replaceAll("(?<!=)[,;\t]++$", "")).matches()) {
        notes.accept(
            "line " + line + " of " + Texts.printable(file.toString()) + " was taken as a header");
        return List.of();
      }
      throw error(text, mistake);
    }
  }

  /** The text as one input, or else split by the separators from the given level on. */
  private List<T> parse(String text, int level) {
    String bare = text.strip();
    if (bare.isEmpty()) {
      return List.of();
    }
    T whole;
    try {
      whole = parser.apply(bare);
    } catch (Mistake mistake) {
      return split(text, level, mistake.shiftedBy(text.indexOf(bare)));
    }
    if (bare.matches("-?[0-9]+,[0-9]+")
        && Stream.of(bare.split(",", -1)).allMatch(this::isInput)
        && level < 2) {
      throw new Mistake(0, commaMessage(bare));
    }
    return List.of(whole);
  }

  private List<T> split(String text, int level, Mistake asOne) {
    if (text.strip().matches("-?[0-9]+,[0-9]+")) {
      throw new Mistake(0, commaMessage(text.strip()));
    }
    for (int next = level; next < SEPARATORS.size(); next++) {
      List<Integer> cuts = cuts(text, SEPARATORS.get(next));
      if (cuts.size() > 1) {
        List<T> inputs = new ArrayList<>();
        int start = 0;
        for (int end : cuts) {
          try {
            inputs.addAll(parse(text.substring(start, end), next + 1));
          } catch (Mistake mistake) {
            throw mistake.shiftedBy(start);
          }
          start = end + 1;
        }
        return inputs;
      }
    }
    throw asOne;
  }

  /** The separators outside quotes and brackets, and then the end of the text. */
  private static List<Integer> cuts(String text, String separators) {
    // With spaces between the numbers, a comma inside one is a decimal comma.
    boolean spaced = separators.equals(",") && text.strip().indexOf(' ') > 0;
    List<Integer> cuts = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (!quoted
          && depth == 0
          && separators.indexOf(c) >= 0
          && !(spaced && isDigit(text, i - 1) && isDigit(text, i + 1))) {
        cuts.add(i);
      }
    }
    cuts.add(text.length());
    return cuts;
  }

  private static boolean isDigit(String text, int index) {
    return index >= 0 && index < text.length() && Character.isDigit(text.charAt(index));
  }

  private boolean isInput(String text) {
    try {
      return !parse(text, SEPARATORS.size()).isEmpty();
    } catch (Mistake mistake) {
      return false;
    }
  }

  private static String commaMessage(String text) {
    return Texts.quoted(text)
        + " may be one number with a decimal comma, or two; write a point, or a space after the comma";
  }

  private BadInputException error(String text, Mistake mistake) {
    String hint = text.indexOf(0xFFFD) >= 0 ? " (the file is not UTF-8 throughout)" : "";
    return new BadInputException(
        List.of(
            new Problem(
                mistake.reason() + hint,
                file,
                line,
                column + mistake.index() + 1,
                Texts.excerpt(text, mistake.index()))));
  }
}
