package org.jelisp.inspect;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jelisp.data.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the Emacs Lisp that tangling an Org file would give. */
public final class OrgBlocks {
  private static final int ANY_CASE = Pattern.CASE_INSENSITIVE;
  private static final Pattern HEADING = Pattern.compile("(\\*+) +(.*)");
  private static final Pattern LEFT_OUT =
      Pattern.compile("(?:[A-Z]+ +)?(?:\\[#.] +)?COMMENT(?: .*)?|.*:ARCHIVE:\\S*\\s*");
  private static final Pattern BEGIN =
      Pattern.compile("\\s*#\\+begin_(src|example|export|comment)\\b\\s*(\\S*)(.*)", ANY_CASE);
  private static final Pattern HEADER = Pattern.compile("\\s*#\\+headers?:(.*)", ANY_CASE);
  private static final Pattern FILE_ARGUMENTS =
      Pattern.compile("\\s*#\\+property: +header-args(:emacs-lisp|:elisp)?\\+? (.*)", ANY_CASE);
  private static final Pattern TREE_ARGUMENTS =
      Pattern.compile("\\s*:header-args(?::emacs-lisp|:elisp)?\\+?: (.*)", ANY_CASE);
  private static final Pattern TANGLE = Pattern.compile(".*:tangle +\"?([^\\s\"]+).*");

  private static final Pattern NO_CODE_TARGET =
      Pattern.compile("no|.*\\.dir-locals(-2)?\\.el|.*\\.eld");
  private static final Pattern REFERENCE = Pattern.compile("<<[^\\s<>][^<>]*>>");

  /** The comma that protects a line from Org. */
  private static final Pattern ESCAPE = Pattern.compile("^(\\s*),(?=,*(\\*|#\\+))");

  /** A heading above the line that is being read. */
  private static final class Tree {
    final int level;
    final boolean leftOut;
    boolean tangles;

    Tree(int level, boolean leftOut, boolean tangles) {
      this.level = level;
      this.leftOut = leftOut;
      this.tangles = tangles;
    }
  }

  private final Deque<Tree> trees = new ArrayDeque<>();
  private String headers = "";
  private @Nullable String end;
  private boolean inCode;

  private OrgBlocks(boolean tangles) {
    trees.push(new Tree(0, false, tangles));
  }

  /** A reference to another block is read as a symbol, which stands for any number of forms. */
  public static boolean isReference(Object form) {
    return form instanceof Symbol name
        && name.name().startsWith("<<")
        && name.name().endsWith(">>");
  }

  public static boolean isOrg(String file) {
    return file.endsWith(".org");
  }

  /** Returns the text with spaces for all but that code, which so keeps its lines and columns. */
  static String codeOf(String text) {
    String[] lines = text.split("\n", -1);
    var blocks = new OrgBlocks(tanglesByDefault(lines));
    return Arrays.stream(lines).map(blocks::read).collect(Collectors.joining("\n"));
  }

  private static boolean tanglesByDefault(String[] lines) {
    StringBuilder general = new StringBuilder();
    StringBuilder forLisp = new StringBuilder();
    for (String line : lines) {
      var property = FILE_ARGUMENTS.matcher(line);
      if (property.matches()) {
        (property.group(1) == null ? general : forLisp).append(' ').append(property.group(2));
      }
    }
    return tangles(general + " " + forLisp, true);
  }

  /** The last {@code :tangle} counts. */
  private static boolean tangles(String arguments, boolean otherwise) {
    var tangle = TANGLE.matcher(arguments);
    return tangle.matches() ? !NO_CODE_TARGET.matcher(tangle.group(1)).matches() : otherwise;
  }

  private String read(String line) {
    if (end == null) {
      readOutsideBlocks(line);
    } else if (line.strip().equalsIgnoreCase(end)) {
      end = null;
    } else if (inCode) {
      return REFERENCE
          .matcher(ESCAPE.matcher(line).replaceFirst("$1 "))
          .replaceAll(reference -> reference.group().replaceAll("[^<>\\w-]", "_"));
    }
    return " ".repeat(line.length());
  }

  private void readOutsideBlocks(String line) {
    Tree tree = trees.getFirst();
    var header = HEADER.matcher(line);
    var begin = BEGIN.matcher(line);
    var heading = HEADING.matcher(line);
    var arguments = TREE_ARGUMENTS.matcher(line);
    if (header.matches()) {
      headers += " " + header.group(1);
    } else if (begin.matches()) {
      end = "#+end_" + begin.group(1);
      inCode =
          begin.group(1).equalsIgnoreCase("src")
              && Set.of("emacs-lisp", "elisp").contains(begin.group(2))
              && !tree.leftOut
              && tangles(begin.group(3) + headers, tree.tangles);
    } else if (heading.matches()) {
      enter(heading.group(1).length(), heading.group(2));
    } else if (arguments.matches()) {
      tree.tangles = tangles(arguments.group(1), tree.tangles);
    }
    if (end != null || !line.strip().startsWith("#+")) {
      headers = "";
    }
  }

  private void enter(int level, String title) {
    while (trees.getFirst().level >= level) {
      trees.pop();
    }
    Tree parent = trees.getFirst();
    trees.push(
        new Tree(level, parent.leftOut || LEFT_OUT.matcher(title).matches(), parent.tangles));
  }
}
