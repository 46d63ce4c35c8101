package org.facw.reports.internal.svg;

/**
 * How a line is drawn. The colours stay apart for colour-blind readers, and a colour that means
 * something always comes with a width or a dash pattern that means the same.
 *
 * @param dashes lengths of dashes and gaps, or empty for a solid line
 */
public record Pen(String colour, double width, String dashes) {
  public static final String INK = "#1f2328";
  public static final String GREY = "#6a737d";
  public static final String FAINT = "#d0d7de";
  public static final String BLUE = "#0067a5";
  public static final String RED = "#b84400";
  public static final String WHITE = "#ffffff";

  public static final Pen NONE = solid("none", 0);
  public static final Pen PLAIN = solid(GREY, 1.1);
  public static final Pen OUTLINE = solid(INK, 1.1);
  public static final Pen RULER = solid(FAINT, 1);
  public static final Pen DRIFTING = new Pen(RED, 1.1, "4 3");
  public static final Pen PATH = solid(BLUE, 3);
  public static final Pen DRIFTING_PATH = new Pen(RED, 3, "7 4");

  public static Pen solid(String colour, double width) {
    return new Pen(colour, width, "");
  }
}
