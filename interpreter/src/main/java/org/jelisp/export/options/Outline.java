package org.jelisp.export.options;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Declared;

/** An inventory's declarations arranged under their groups, each in one place only. */
final class Outline {
  /**
   * A group with what it holds directly.
   *
   * @param group nil for the members of no group
   * @param members options, then faces
   */
  record Section(Symbol group, String doc, int depth, List<Declared> members) {}

  private final Inventory inventory;
  private final Map<Symbol, List<Declared>> byGroup = new LinkedHashMap<>();
  private final Map<Symbol, Section> sections = new LinkedHashMap<>();

  private Outline(Inventory inventory) {
    this.inventory = inventory;
  }

  /** Returns the sections, each followed by those of its subgroups. */
  static List<Section> of(Inventory inventory) {
    var outline = new Outline(inventory);
    for (Declared declared : inventory.declarations()) {
      outline
          .byGroup
          .computeIfAbsent(outline.home(declared), group -> new ArrayList<>())
          .add(declared);
    }
    inventory.groups.values().stream()
        .filter(group -> outline.home(group) == NIL)
        .forEach(group -> outline.add(group.name(), 0));
    // What is left are groups in a cycle, and groups of other libraries.
    Stream.concat(inventory.groups.keySet().stream(), outline.byGroup.keySet().stream())
        .filter(group -> group != NIL)
        .forEach(group -> outline.add(group, 0));
    List<Section> sections = new ArrayList<>(outline.sections.values());
    if (!outline.membersOf(NIL).isEmpty()) {
      sections.add(new Section(NIL, "", 0, outline.membersOf(NIL)));
    }
    return sections;
  }

  /** Prefers a listed group. A group whose parents are all elsewhere is a root. */
  private Symbol home(Declared declared) {
    List<Symbol> groups = inventory.membership.groupsOf(declared);
    return groups.stream()
        .filter(inventory.groups::containsKey)
        .findFirst()
        .orElse(groups.isEmpty() || declared instanceof Declared.Group ? NIL : groups.get(0));
  }

  private void add(Symbol group, int depth) {
    Declared.Group declared = inventory.groups.get(group);
    if (sections.putIfAbsent(
            group,
            new Section(group, declared == null ? "" : declared.doc(), depth, membersOf(group)))
        == null) {
      byGroup.getOrDefault(group, List.of()).stream()
          .filter(Declared.Group.class::isInstance)
          .forEach(subgroup -> add(subgroup.name(), depth + 1));
    }
  }

  private List<Declared> membersOf(Symbol group) {
    return byGroup.getOrDefault(group, List.of()).stream()
        .filter(member -> !(member instanceof Declared.Group))
        .toList();
  }
}
