package org.jelisp.export.findings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jelisp.check.Rule;

/** What the manual says of each rule. The build bundles its pages, so the text exists once. */
final class RuleHelp {
  private static final List<String> PAGES = List.of("check.md", "check-init.md");
  private static final Pattern SECTION = Pattern.compile("(?ms)^### ([a-z-]+)\n(.*?)(?=^##|\\z)");

  /** A link to another page leads nowhere outside the manual. */
  private static final Pattern RELATIVE_LINK =
      Pattern.compile("\\[([^\\]]+)\\]\\((?:[a-z-]+\\.md|#)[^)]*\\)");

  private final Map<String, String> sections = new HashMap<>();

  RuleHelp() {
    for (String page : PAGES) {
      SECTION
          .matcher(RELATIVE_LINK.matcher(read(page)).replaceAll("$1"))
          .results()
          .forEach(section -> sections.put(section.group(1), section.group(2).strip()));
    }
  }

  /** Returns one paragraph on one line. */
  String description(Rule rule) {
    return section(rule).split("\n\n", 2)[0].replace('\n', ' ');
  }

  String markdown(Rule rule) {
    return section(rule)
        + "\n\nTo silence it, put `;; jelisp-ignore: "
        + rule.id()
        + "` above the top-level form.";
  }

  String text(Rule rule) {
    return markdown(rule).replaceAll("(?m)^```.*\n", "");
  }

  private String section(Rule rule) {
    return sections.getOrDefault(rule.id(), rule.summary());
  }

  private static String read(String page) {
    try (InputStream text = RuleHelp.class.getResourceAsStream("/org/jelisp/docs/" + page)) {
      return text == null
          ? ""
          : new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
