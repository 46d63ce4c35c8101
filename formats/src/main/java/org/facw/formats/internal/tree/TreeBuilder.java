package org.facw.formats.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.SourceText;
import org.facw.formats.internal.tree.Node.Entry;
import org.facw.formats.internal.tree.Node.Mapping;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.formats.internal.tree.Node.Sequence;
import org.jspecify.annotations.Nullable;

/** Builds a tree from a parser's events, and enforces the limits as it goes. */
final class TreeBuilder {
  private record Open(int start, boolean map, boolean flow, List<Node> children) {}

  private final SourceText source;
  private final Map<String, String> sharedTexts = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Node root;

  TreeBuilder(SourceText source) {
    this.source = source;
  }

  Scalar scalar(int start, int end, String text, boolean quoted) {
    String shared = sharedTexts.putIfAbsent(text, text);
    Scalar scalar = new Scalar(source, start, end, shared == null ? text : shared, quoted);
    add(scalar);
    return scalar;
  }

  void open(int start, boolean map, boolean flow) {
    if (open.size() == Limits.NESTING) {
      throw source.error(start, Limits.exceeded(Limits.NESTING, "levels of nesting"));
    }
    open.push(new Open(start, map, flow, new ArrayList<>(4)));
  }

  Node close(int bracketEnd) {
    Open done = open.pop();
    List<Node> children = done.children();
    int end =
        done.flow() || children.isEmpty() ? bracketEnd : children.get(children.size() - 1).end();
    Node node =
        done.map()
            ? new Mapping(source, done.start(), end, entries(done), done.flow())
            : new Sequence(source, done.start(), end, List.copyOf(children));
    add(node);
    return node;
  }

  void add(Node node) {
    Open parent = open.peek();
    if (parent != null) {
      if (parent.children().size() == (parent.map() ? 2 : 1) * Limits.ENTRIES) {
        throw source.error(
            parent.start(), Limits.exceeded(Limits.ENTRIES, "states, symbols or other entries"));
      }
      parent.children().add(node);
    } else if (root == null || root.isBlank()) {
      root = node;
    } else if (!node.isBlank()) {
      throw source.error(node.start(), "a second document begins here; a file holds one model");
    }
  }

  Node root() {
    return root == null ? new Scalar(source, 0, 0, "", false) : root;
  }

  private List<Entry> entries(Open map) {
    List<Node> children = map.children();
    List<Entry> entries = new ArrayList<>(children.size() / 2);
    for (int i = 0; i + 1 < children.size(); i += 2) {
      if (!(children.get(i) instanceof Scalar key)) {
        throw source.error(children.get(i).start(), "a key must be a name, not a list or a map");
      }
      Node value = children.get(i + 1);
      if (i > 0
          && value.isBlank()
          && children.get(i - 1) instanceof Scalar whole
          && isDecimalComma(whole, key)) {
        String text = whole.text() + "," + key.text();
        Scalar number = new Scalar(source, whole.start(), key.end(), text, false);
        entries.add(new Entry(entries.remove(entries.size() - 1).key(), number));
      } else {
        entries.add(new Entry(key, value));
      }
    }
    return List.copyOf(entries);
  }

  /** To YAML, <code>{q: 0,9}</code> is q with 0 and then the key 9 with no value. */
  private boolean isDecimalComma(Scalar whole, Scalar fraction) {
    return fraction.start() == whole.end() + 1
        && source.text().charAt(whole.end()) == ','
        && !source.text().startsWith(":", fraction.end())
        && !whole.quoted()
        && !fraction.quoted()
        && whole.text().matches("[+-]?[0-9]+")
        && fraction.text().matches("[0-9]+([eE][+-]?[0-9]+| ?%)?");
  }
}
