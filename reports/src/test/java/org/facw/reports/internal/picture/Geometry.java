package org.facw.reports.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.reports.internal.Samples.all;

import java.util.List;
import org.facw.reports.internal.Samples;
import org.facw.reports.internal.svg.Box;
import org.facw.reports.internal.svg.Lettering;
import org.w3c.dom.Element;

/** Reads an SVG back, to see where its texts lie. */
record Geometry(Element svg, int bytes) {
  static Geometry of(String svg) {
    return new Geometry(Samples.xml(svg), svg.length());
  }

  List<String> texts() {
    return all(svg, "text").stream().map(Element::getTextContent).toList();
  }

  String prose() {
    return String.join(" ", texts());
  }

  /** This picture, once no text meets another or the edge, and its size is bounded. */
  Geometry readable() {
    Box page = new Box(0, 0, number(svg, "width"), number(svg, "height"));
    assertThat(Math.max(page.width(), page.height())).as("pixels").isLessThan(4_000);
    assertThat(bytes).as("characters").isLessThan(300_000);
    List<String> texts = texts();
    List<Box> boxes = all(svg, "text").stream().map(Geometry::box).toList();
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      if (box.left() < 0
          || box.top() < 0
          || box.right() > page.right()
          || box.bottom() > page.bottom()) {
        throw new AssertionError(texts.get(i) + " leaves the picture: " + box);
      }
      for (int j = 0; j < i; j++) {
        if (box.meets(boxes.get(j))) {
          throw new AssertionError(texts.get(i) + " meets " + texts.get(j) + " at " + box);
        }
      }
    }
    return this;
  }

  private static Box box(Element text) {
    int size = (int) number(text, "font-size");
    double width =
        new Lettering(size, "", text.hasAttribute("font-weight")).width(text.getTextContent());
    double x =
        number(text, "x")
            - width * List.of("", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2;
    double y = number(text, "y") - 0.9 * size;
    for (Element above = text; above.getParentNode() instanceof Element parent; above = parent) {
      if (parent.hasAttribute("transform")) {
        String[] shift = parent.getAttribute("transform").split("[(,)]");
        x += Double.parseDouble(shift[1]);
        y += Double.parseDouble(shift[2]);
      }
    }
    return new Box(x, y, width, 1.1 * size);
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
