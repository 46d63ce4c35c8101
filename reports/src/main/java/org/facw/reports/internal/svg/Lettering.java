package org.facw.reports.internal.svg;

import java.util.ArrayList;
import java.util.List;
import org.facw.reports.internal.markup.Markup;

/**
 * How text is set. Widths are estimates from above for Helvetica and its look-alikes, so a picture
 * needs no font on the machine that draws it, and comes out the same on every one.
 */
public record Lettering(int size, String colour, boolean bold) {
  public static final Lettering TITLE = new Lettering(16, Pen.INK, true);
  public static final Lettering PLAIN = new Lettering(13, Pen.INK, false);
  public static final Lettering SMALL = new Lettering(12, Pen.INK, false);
  public static final Lettering QUIET = SMALL.in(Pen.GREY);

  static final String FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";
  private static final int LONGEST_NAME = 24;

  public Lettering in(String otherColour) {
    return new Lettering(size, otherColour, bold);
  }

  public Lettering strong() {
    return new Lettering(size, colour, true);
  }

  /** A name as a picture shows it. A long one loses its middle, since names often end apart. */
  public static String name(String name) {
    return clipped(name, LONGEST_NAME);
  }

  /** The text in at most this many characters. */
  public static String clipped(String text, int longest) {
    int[] all = Markup.visible(text).codePoints().toArray();
    if (all.length <= longest) {
      return new String(all, 0, all.length);
    }
    int tail = longest / 3;
    return new String(all, 0, longest - tail - 1) + "…" + new String(all, all.length - tail, tail);
  }

  public double lineHeight() {
    return size + 4;
  }

  public double width(String text) {
    return size * (bold ? 1.1 : 1) * text.codePoints().mapToDouble(Lettering::ems).sum();
  }

  private static double ems(int c) {
    if (" .,:;!'|/\\ijlftI[]".indexOf(c) >= 0) {
      return 0.3;
    }
    if ("r-()\"{}`".indexOf(c) >= 0) {
      return 0.39;
    }
    if ("mMW@%…→ЖФШЩЫЮМжфшщюÆæŒœ".indexOf(c) >= 0) {
      return 1.05;
    }
    if (c >= 0x0530) {
      return c > 0xffff ? 1.4 : 1.1;
    }
    if (Character.isUpperCase(c) || c == 'w' || c == '&') {
      return 0.78;
    }
    return c < 0x80 ? 0.58 : 0.72;
  }

  /** The text in lines no wider than this, broken at spaces where it has any. */
  List<String> wrapped(String text, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (width(rest) > width) {
      int fits = 0;
      while (width(rest.substring(0, rest.offsetByCodePoints(fits, 1))) <= width) {
        fits = rest.offsetByCodePoints(fits, 1);
      }
      int space = rest.lastIndexOf(' ', fits);
      int cut = space > 0 ? space : fits;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
