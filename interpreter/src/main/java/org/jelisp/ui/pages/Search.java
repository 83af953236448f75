package org.jelisp.ui.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the groups, options and faces that have some words in their name, tag or documentation. */
final class Search {
  /** How well something matches, the best first. */
  private enum Match {
    EXACT("Group"),
    NAME("Groups"),
    DOCUMENTATION("Groups, by their documentation");

    private final String heading;

    Match(String heading) {
      this.heading = heading;
    }
  }

  private final Visit visit;
  private final List<String> words;

  /** The words as one name, so that "fill column" finds fill-column first. */
  private final String joined;

  Search(Visit visit, String query) {
    this.visit = visit;
    this.words = List.of(query.toLowerCase(Locale.ROOT).strip().split(" +", -1));
    this.joined = String.join("-", words);
  }

  MemberList run() {
    Map<Match, List<Member>> found = new TreeMap<>();
    for (Member member : visit.customizables.all()) {
      Match match = match(member);
      if (match != null) {
        found.computeIfAbsent(match, absent -> new ArrayList<>()).add(member);
      }
    }
    MemberList list = new MemberList(visit);
    found.forEach(
        (match, members) -> {
          members.sort(
              Comparator.comparing((Member member) -> !member.symbol().name().startsWith(joined))
                  .thenComparing(member -> member.symbol().name()));
          list.add(match.heading, members);
        });
    return list;
  }

  private @Nullable Match match(Member member) {
    String name = member.symbol().name();
    String label = name + " " + visit.customizables.plainTag(member);
    if (name.equalsIgnoreCase(joined)) {
      return Match.EXACT;
    } else if (hasAllWords(label)) {
      return Match.NAME;
    }
    return hasAllWords(label + " " + visit.customizables.plainDoc(member))
        ? Match.DOCUMENTATION
        : null;
  }

  private boolean hasAllWords(String text) {
    return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }
}
