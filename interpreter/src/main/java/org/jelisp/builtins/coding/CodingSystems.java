package org.jelisp.builtins.coding;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;

/** What Lisp can ask about coding systems. */
public final class CodingSystems {
  private final Interpreter lisp;

  public CodingSystems(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Return t if OBJECT is nil or names a coding system. */
  @Primitive("coding-system-p")
  static boolean isCodingSystem(Object object) {
    return object instanceof Symbol symbol && CodingSystem.named(symbol.name()) != null;
  }

  /** Return CODING-SYSTEM if it names one, and signal `coding-system-error' if not. */
  @Primitive("check-coding-system")
  static Object check(Object codingSystem) {
    CodingSystem.from(codingSystem);
    return codingSystem;
  }

  /** Return the main name of CODING-SYSTEM, without a line-end suffix. */
  @Primitive("coding-system-base")
  Object base(CodingSystem codingSystem) {
    return symbol(new CodingSystem(codingSystem.encoding(), null));
  }

  /** Return a symbol for the family of CODING-SYSTEM, such as `utf-8' or `charset'. */
  @Primitive("coding-system-type")
  Object type(CodingSystem codingSystem) {
    return lisp.intern(
        codingSystem.encoding().family.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /**
   * Return 0, 1 or 2 if CODING-SYSTEM ends lines with LF, CRLF or CR. If it leaves that open,
   * return a vector of its three variants.
   */
  @Primitive("coding-system-eol-type")
  Object lineEndType(Object codingSystem) {
    CodingSystem coding =
        codingSystem instanceof Symbol name ? CodingSystem.named(name.name()) : null;
    if (coding == null) {
      return NIL;
    }
    LineEnd lineEnd = coding.lineEnd();
    if (lineEnd != null) {
      return (long) Arrays.asList(LineEnd.values()).indexOf(lineEnd);
    }
    List<Object> variants = new ArrayList<>();
    for (LineEnd end : LineEnd.values()) {
      variants.add(symbol(new CodingSystem(coding.encoding(), end)));
    }
    return new LispVector(variants.toArray());
  }

  /** Return all names of CODING-SYSTEM, the main one first. */
  @Primitive("coding-system-aliases")
  Object aliases(CodingSystem codingSystem) {
    return Lists.copyOf(
        codingSystem.encoding().names().stream()
            .map(name -> lisp.intern(name + codingSystem.suffix()))
            .toList());
  }

  /** Return the names of all coding systems, or with BASE-ONLY just their main names. */
  @Primitive("coding-system-list")
  Object list(@Opt boolean baseOnly) {
    ListBuilder names = new ListBuilder();
    for (Encoding encoding : Encoding.values()) {
      for (String name : baseOnly ? encoding.names().subList(0, 1) : encoding.names()) {
        names.add(lisp.intern(name));
      }
    }
    return names.build();
  }

  /**
   * Return a list of the coding system that the bytes of STRING seem to be in; with HIGHEST, just
   * it.
   */
  @Primitive("detect-coding-string")
  Object detect(String string, @Opt boolean highest) {
    Symbol found =
        symbol(new CodingSystem(Encoding.UNDECIDED, null).decode(Utf8.encode(string)).coding());
    return highest ? found : Lists.of(found);
  }

  /** Return t if CODING-SYSTEM has bytes for every character of STRING. */
  @Primitive("coding--can-encode-p")
  static boolean canEncode(String string, CodingSystem codingSystem) {
    return codingSystem.canEncode(string);
  }

  private Symbol symbol(CodingSystem coding) {
    return lisp.intern(coding.name());
  }
}
