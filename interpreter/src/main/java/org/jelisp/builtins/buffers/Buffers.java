package org.jelisp.builtins.buffers;

import static org.jelisp.data.Symbol.NIL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The live buffers of an interpreter: making, naming, choosing and killing them. */
public final class Buffers {
  private final Interpreter lisp;
  private final Map<String, Buffer> byName = new HashMap<>();
  private final Set<Buffer> inOrder = new LinkedHashSet<>();
  private final Symbol directory;
  private final Symbol undoList;

  /** The variables that each new buffer has its own value of, and those values. */
  private final Map<Symbol, Object> initialLocals = new LinkedHashMap<>();

  private int hiddenNameSuffix = 1;

  public Buffers(Interpreter lisp) {
    this.lisp = lisp;
    directory = lisp.intern("default-directory");
    undoList = lisp.intern("buffer-undo-list");
    for (Object entry : Lists.toArray(lisp.value(lisp.intern("buffer--initial-locals")))) {
      initialLocals.put(Symbol.from(Lists.car(entry)), Lists.cdr(entry));
    }
    enlist(lisp.firstBuffer(), "*scratch*");
    named("*Messages*", true);
  }

  /** Returns the buffer that a buffer or a name designates, or signals. */
  public Buffer require(Object bufferOrName) {
    Buffer buffer = get(bufferOrName);
    if (buffer == null) {
      throw Signals.error("No buffer named " + bufferOrName);
    }
    return buffer;
  }

  /** Trade text, point, markers, overlays and undo list between this buffer and OTHER. */
  @Primitive("buffer-swap-text")
  void swapText(Buffer other) {
    Buffer current = lisp.currentBuffer();
    if (!other.isLive()) {
      throw Signals.error("Cannot swap a dead buffer's text");
    } else if (current.family().size() > 1 || other.family().size() > 1) {
      throw Signals.error("Cannot swap indirect buffers's text");
    }
    current.swapText(other);
    for (Symbol variable :
        List.of(undoList, lisp.intern("enable-multibyte-characters"), lisp.intern("mark-active"))) {
      Object mine = lisp.valueOrNil(variable);
      lisp.variables().setLocal(variable, current, other.locals().getOrDefault(variable, NIL));
      lisp.variables().setLocal(variable, other, mine);
    }
  }

  /** Like {@link #require}, and signals too if the buffer has been killed. */
  public Buffer requireLive(Object bufferOrName) {
    Buffer buffer = require(bufferOrName);
    if (!buffer.isLive()) {
      throw Signals.error("Selecting deleted buffer");
    }
    return buffer;
  }

  /** Return the buffer called BUFFER-OR-NAME, or nil; a buffer is returned as it is. */
  @Primitive("get-buffer")
  public @Nullable Buffer get(Object bufferOrName) {
    return bufferOrName instanceof Buffer buffer
        ? buffer
        : byName.get(LispString.from(bufferOrName).toString());
  }

  /**
   * Return the buffer called BUFFER-OR-NAME, making it if need be. With INHIBIT-BUFFER-HOOKS,
   * making and killing a new buffer run no hooks.
   */
  @Primitive("get-buffer-create")
  public Buffer getOrCreate(Object bufferOrName, @Opt boolean inhibitBufferHooks) {
    return bufferOrName instanceof Buffer buffer
        ? buffer
        : named(LispString.from(bufferOrName).toString(), inhibitBufferHooks);
  }

  /** Returns the buffer of a name, making it if need be. */
  public Buffer named(String name, boolean inhibitHooks) {
    Buffer buffer = byName.get(name);
    return buffer != null ? buffer : open(new Buffer(name), name, inhibitHooks);
  }

  /**
   * Return a new buffer called NAME that shares the text of BASE-BUFFER. With CLONE it starts with
   * the same local variables. INHIBIT-BUFFER-HOOKS is as in `get-buffer-create'.
   */
  @Primitive("make-indirect-buffer")
  Buffer makeIndirect(
      Object baseBuffer, String name, @Opt boolean clone, boolean inhibitBufferHooks) {
    requireUnused(name);
    Buffer base = get(baseBuffer);
    if (base == null || !base.isLive()) {
      throw Signals.error(
          base == null ? "No such buffer: ‘" + baseBuffer + "’" : "Base buffer has been killed");
    }
    Buffer buffer = open(new Buffer(name, base), name, inhibitBufferHooks);
    if (clone) {
      buffer.locals().putAll(base.locals());
      buffer.locals().put(lisp.intern("buffer-file-name"), NIL);
      buffer.syntaxTable = base.syntaxTable;
    }
    return buffer;
  }

  private Buffer open(Buffer buffer, String name, boolean inhibitHooks) {
    if (name.isEmpty()) {
      throw Signals.error("Empty string for buffer name is not allowed");
    }
    buffer.inhibitsHooks = inhibitHooks;
    lisp.variables().setLocal(directory, buffer, lisp.valueOrNil(directory));
    buffer.locals().putAll(initialLocals);
    buffer.locals().put(undoList, Symbol.of(name.charAt(0) == ' '));
    enlist(buffer, name);
    announce(buffer);
    return buffer;
  }

  private void enlist(Buffer buffer, String name) {
    byName.put(name, buffer);
    inOrder.add(buffer);
  }

  private void announce(Buffer buffer) {
    if (!buffer.inhibitsHooks) {
      runHook("buffer-list-update-hook");
    }
  }

  private void runHook(String name) {
    Symbol hook = lisp.intern(name);
    if (lisp.valueOrNil(hook) != NIL) {
      lisp.call("run-hooks", hook);
    }
  }

  private void requireUnused(String name) {
    if (byName.containsKey(name)) {
      throw Signals.error("Buffer name ‘" + name + "’ is in use");
    }
  }

  /** Return NAME, with a number added if a buffer has that name and it is not IGNORE. */
  @Primitive("generate-new-buffer-name")
  public String newName(String name, @Opt @Nullable String ignore) {
    String candidate = name;
    for (int number = 2; byName.containsKey(candidate) && !candidate.equals(ignore); number++) {
      // Hidden buffers come in crowds, so their numbers never start over.
      candidate =
          name.startsWith(" ") ? name + "-" + ++hiddenNameSuffix : name + "<" + number + ">";
    }
    return candidate;
  }

  /** Give the current buffer the name NEWNAME, or with UNIQUE one like it; return the name. */
  @Primitive("rename-buffer")
  String rename(String newname, @Opt boolean unique) {
    if (newname.isEmpty()) {
      throw Signals.error("Empty string is invalid as a buffer name");
    }
    Buffer buffer = lisp.currentBuffer();
    String name = unique ? newName(newname, buffer.name()) : newname;
    if (!name.equals(buffer.name())) {
      requireUnused(name);
      byName.remove(buffer.name());
      buffer.setName(name);
      enlist(buffer, name);
      announce(buffer);
    }
    return name;
  }

  /** Return a new list of all live buffers. FRAME is ignored. */
  @Primitive("buffer-list")
  Object list(@Opt Object frame) {
    return Lists.copyOf(inOrder);
  }

  /** Move BUFFER to the end of the buffer list. */
  @Primitive("bury-buffer-internal")
  void bury(Buffer buffer) {
    if (inOrder.remove(buffer)) {
      inOrder.add(buffer);
      announce(buffer);
    }
  }

  /** Make BUFFER-OR-NAME the current buffer, and return it. */
  @Primitive("set-buffer")
  public Buffer select(Object bufferOrName) {
    Buffer buffer = requireLive(bufferOrName);
    lisp.setCurrentBuffer(buffer);
    return buffer;
  }

  /**
   * Kill BUFFER-OR-NAME, by default the current buffer, and return t. Return nil if it is dead
   * already, or if one of `kill-buffer-query-functions' objects.
   */
  @Primitive("kill-buffer")
  public boolean kill(@Opt Object bufferOrName) {
    Buffer buffer = bufferOrName == NIL ? lisp.currentBuffer() : require(bufferOrName);
    if (!buffer.isLive() || !(buffer.inhibitsHooks || hooksAllowKilling(buffer))) {
      return false;
    }
    List<Buffer> family = buffer.family();
    if (family.get(0) == buffer) {
      for (Buffer indirect : family.subList(1, family.size())) {
        kill(indirect);
      }
    }
    if (buffer == lisp.currentBuffer() && select(lisp.call("other-buffer", buffer)) == buffer) {
      return false;
    }
    if (buffer.isLive()) {
      byName.remove(buffer.name());
      inOrder.remove(buffer);
      buffer.kill();
      announce(buffer);
    }
    return true;
  }

  private boolean hooksAllowKilling(Buffer buffer) {
    Buffer previous = lisp.currentBuffer();
    lisp.setCurrentBuffer(buffer);
    try {
      Symbol queries = lisp.intern("kill-buffer-query-functions");
      if (lisp.valueOrNil(queries) != NIL
          && lisp.call("run-hook-with-args-until-failure", queries) == NIL) {
        return false;
      }
      runHook("kill-buffer-hook");
      return true;
    } finally {
      if (previous.isLive()) {
        lisp.setCurrentBuffer(previous);
      }
    }
  }
}
