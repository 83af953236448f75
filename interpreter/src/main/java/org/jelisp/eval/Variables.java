package org.jelisp.eval;

import static org.jelisp.data.Symbol.NIL;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jelisp.data.Lazy;
import org.jelisp.data.Symbol;
import org.jelisp.data.buffers.Buffer;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.host.Halt;
import org.jspecify.annotations.Nullable;

/**
 * Global, buffer-local and dynamically bound values. Binding is shallow: the symbol or the buffer
 * holds the current value, and a stack holds what to restore. Null stands for void throughout.
 */
public final class Variables {
  private static final int READ_TRAPS = Symbol.ALIAS | Symbol.LOCAL | Symbol.LAZY_VALUE;
  private static final int WRITE_TRAPS =
      READ_TRAPS | Symbol.CONSTANT | Symbol.WATCHED | Symbol.INTEGER;

  /** A buffer's value of a variable that is local and void. */
  private static final Object VOID = new Object();

  /** The dynamic bindings made from some point on. */
  public final class Binding implements AutoCloseable {
    private final int mark = depth;

    /** Binds one more variable. */
    public Binding and(Symbol symbol, Object value) {
      bind(symbol, value);
      return this;
    }

    @Override
    public void close() {
      unbindTo(mark);
    }
  }

  /** What one binding hides. Entries are reused, so binding allocates nothing. */
  private static final class Saved {
    Symbol symbol = NIL;
    @Nullable Object value;

    /** The buffer that was current, if the variable can be local. */
    @Nullable Buffer buffer;

    boolean local;
  }

  private final Interpreter lisp;
  final WaitingScopes waitingScopes = new WaitingScopes();
  private Saved[] stack = new Saved[0];
  private int depth;
  private @Nullable BiConsumer<Symbol, String> observer;

  Variables(Interpreter lisp) {
    this.lisp = lisp;
  }

  public Object value(Symbol symbol) {
    Object value = find(symbol);
    if (value == null) {
      throw Signals.voidVariable(symbol);
    }
    return value;
  }

  public @Nullable Object find(Symbol symbol) {
    return symbol.has(READ_TRAPS) ? findIn(symbol, lisp.currentBuffer()) : symbol.valueCell();
  }

  /** Returns the value that a variable has in a buffer. */
  public @Nullable Object findIn(Symbol variable, Buffer buffer) {
    Symbol symbol = base(variable);
    Object local = symbol.has(Symbol.LOCAL) ? buffer.locals().get(symbol) : null;
    return local == null ? findDefault(symbol) : local == VOID ? null : local;
  }

  public @Nullable Object findDefault(Symbol variable) {
    Symbol symbol = base(variable);
    if (symbol.valueCell() instanceof Lazy lazy) {
      store(symbol, null, lazy.fetch());
    }
    return symbol.valueCell();
  }

  /** Returns the default value outside any {@code let}. */
  public @Nullable Object findToplevel(Symbol symbol) {
    Saved outermost = outermostBinding(base(symbol));
    return outermost == null ? findDefault(symbol) : outermost.value;
  }

  /** Follows a chain of variable aliases. */
  public Symbol base(Symbol variable) {
    Symbol symbol = variable;
    while (symbol.has(Symbol.ALIAS)) {
      symbol = target(symbol);
    }
    return symbol;
  }

  /** Tells whether a variable's chain of aliases starts at or leads through {@code other}. */
  public boolean isAliasOf(Symbol variable, Symbol other) {
    return variable == other || (variable.has(Symbol.ALIAS) && isAliasOf(target(variable), other));
  }

  private static Symbol target(Symbol alias) {
    if (alias.valueCell() instanceof Lazy lazy) {
      alias.setValueCell(lazy.fetch());
    }
    return (Symbol) Objects.requireNonNull(alias.valueCell());
  }

  public void set(Symbol symbol, @Nullable Object value) {
    if (symbol.has(WRITE_TRAPS)) {
      setTrapped(base(symbol), value);
    } else {
      symbol.setValueCell(value);
    }
  }

  private void setTrapped(Symbol symbol, @Nullable Object value) {
    check(symbol, value);
    Buffer buffer = lisp.currentBuffer();
    boolean local =
        isLocal(symbol, buffer)
            || (symbol.has(Symbol.LOCAL_WHEN_SET) && !isLetBoundIn(symbol, buffer));
    change(symbol, local ? buffer : null, value, value == null ? "makunbound" : "set");
  }

  private void check(Symbol symbol, @Nullable Object value) {
    if (symbol.has(Symbol.CHECKED) && value != null) {
      lisp.call("buffer--check-value", symbol, value);
    }
  }

  public void setDefault(Symbol symbol, @Nullable Object value) {
    change(base(symbol), null, value, value == null ? "makunbound" : "set");
  }

  /** Sets the default value outside any {@code let}. */
  public void setToplevel(Symbol symbol, Object value) {
    Saved outermost = outermostBinding(base(symbol));
    if (outermost == null) {
      setDefault(symbol, value);
    } else {
      outermost.value = value;
    }
  }

  /** Gives a buffer a value of its own. */
  public void setLocal(Symbol variable, Buffer buffer, Object value) {
    change(base(variable), buffer, value, "set");
  }

  private void change(
      Symbol symbol, @Nullable Buffer buffer, @Nullable Object value, String operation) {
    if (symbol.has(Symbol.CONSTANT)) {
      if (symbol.isKeyword() && value == symbol) {
        return;
      }
      throw Signals.settingConstant(symbol);
    }
    checkInteger(symbol, value);
    notifyWatchers(symbol, value, operation, buffer);
    store(symbol, buffer, value);
  }

  private static void checkInteger(Symbol symbol, @Nullable Object value) {
    if (symbol.has(Symbol.INTEGER) && value != null && !(value instanceof Long)) {
      throw value instanceof BigInteger
          ? Signals.of("overflow-error", value)
          : Signals.wrongType("integerp", value);
    }
  }

  private static void store(Symbol symbol, @Nullable Buffer buffer, @Nullable Object value) {
    if (buffer == null) {
      symbol.clearFlags(Symbol.LAZY_VALUE);
      symbol.setValueCell(value);
    } else {
      symbol.addFlags(Symbol.LOCAL);
      buffer.locals().put(symbol, value == null ? VOID : value);
    }
  }

  /**
   * Names who hears, like a watcher that Lisp cannot see, what is about to be done to a variable.
   */
  public void setObserver(BiConsumer<Symbol, String> observer) {
    this.observer = observer;
  }

  /** Has the observer hear of the next change. Those after it take the fast path again. */
  public void observeNextChange(Symbol symbol) {
    symbol.addFlags(Symbol.WATCHED);
  }

  /** Tells a variable's watchers of a change that is about to be made. */
  public void notifyWatchers(
      Symbol symbol, @Nullable Object value, String operation, @Nullable Buffer where) {
    if (!symbol.has(Symbol.WATCHED)) {
      return;
    }
    if (observer != null) {
      observer.accept(symbol, operation);
    }
    Symbol watchers = lisp.intern("watchers");
    // What a watcher itself does to the variable is not reported.
    symbol.clearFlags(Symbol.WATCHED);
    try {
      for (Object watcher : Lists.toArray(lisp.get(symbol, watchers))) {
        lisp.call(
            watcher,
            symbol,
            value == null ? NIL : value,
            lisp.intern(operation),
            where == null ? NIL : where);
      }
    } finally {
      symbol.addFlags(lisp.get(symbol, watchers) == NIL ? 0 : Symbol.WATCHED);
    }
  }

  /** Makes a variable special for its definition, unless that would cut off a lexical binding. */
  public void declareSpecial(Symbol symbol) {
    if (!symbol.has(Symbol.SPECIAL) && waitingScopes.binds(symbol)) {
      throw Signals.error("Defining as dynamic an already lexical var");
    }
    makeSpecial(symbol);
  }

  public void makeSpecial(Symbol symbol) {
    if (symbol.has(Symbol.BOUND_LEXICALLY)) {
      symbol.clearFlags(Symbol.BOUND_LEXICALLY);
      lisp.calls().epoch++;
    }
    symbol.addFlags(Symbol.SPECIAL);
  }

  public boolean isLocal(Symbol variable, Buffer buffer) {
    Symbol symbol = base(variable);
    return symbol.has(Symbol.LOCAL) && buffer.locals().containsKey(symbol);
  }

  /** Gives a buffer a copy of the default value, unless it has a value of its own. */
  public void makeLocal(Symbol variable, Buffer buffer) {
    Symbol symbol = base(variable);
    if (symbol.has(Symbol.CONSTANT)) {
      throw Signals.settingConstant(variable);
    }
    if (!isLocal(symbol, buffer)) {
      store(symbol, buffer, findDefault(symbol));
    }
  }

  public void killLocal(Symbol variable, Buffer buffer) {
    Symbol symbol = base(variable);
    if (symbol.has(Symbol.LOCAL)) {
      notifyWatchers(symbol, null, "makunbound", buffer);
      buffer.locals().remove(symbol);
    }
  }

  /** Tells whether some {@code let} binds the variable now. */
  public boolean isLetBound(Symbol symbol) {
    return outermostBinding(symbol) != null;
  }

  private boolean isLetBoundIn(Symbol symbol, Buffer buffer) {
    for (int i = depth - 1; i >= 0; i--) {
      if (stack[i].symbol == symbol && stack[i].buffer == buffer && !stack[i].local) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Saved outermostBinding(Symbol symbol) {
    for (int i = 0; i < depth; i++) {
      if (stack[i].symbol == symbol && !stack[i].local) {
        return stack[i];
      }
    }
    return null;
  }

  Binding bindUntilClosed(Symbol symbol, Object value) {
    return new Binding().and(symbol, value);
  }

  public int mark() {
    return depth;
  }

  public void bind(Symbol symbol, Object value) {
    if (symbol.has(WRITE_TRAPS)) {
      bindTrapped(base(symbol), value);
    } else {
      push(symbol, symbol.valueCell(), null, false);
      symbol.setValueCell(value);
    }
  }

  private void bindTrapped(Symbol symbol, Object value) {
    if (symbol.has(Symbol.CONSTANT)) {
      change(symbol, null, value, "let");
      return;
    }
    checkInteger(symbol, value);
    Buffer buffer = lisp.currentBuffer();
    boolean local = isLocal(symbol, buffer);
    if (local) {
      check(symbol, value);
    }
    push(symbol, findIn(symbol, buffer), symbol.has(Symbol.LOCAL) ? buffer : null, local);
    change(symbol, local ? buffer : null, value, "let");
  }

  private void push(Symbol symbol, @Nullable Object value, @Nullable Buffer buffer, boolean local) {
    if (depth == stack.length) {
      Saved[] larger = Arrays.copyOf(stack, depth * 2 + 16);
      for (int i = depth; i < larger.length; i++) {
        larger[i] = new Saved();
      }
      stack = larger;
    }
    Saved saved = stack[depth++];
    saved.symbol = symbol;
    saved.value = value;
    saved.buffer = buffer;
    saved.local = local;
  }

  public void unbindTo(int mark) {
    while (depth > mark) {
      Saved saved = stack[--depth];
      if (saved.symbol.has(WRITE_TRAPS)) {
        unbindTrapped(saved);
      } else {
        saved.symbol.setValueCell(saved.value);
      }
      saved.value = null;
    }
  }

  private void unbindTrapped(Saved saved) {
    // A watcher may throw and catch on its own while an exit is under way.
    try (var kept = lisp.exits().keepPending()) {
      if (!saved.local) {
        restore(base(saved.symbol), null, saved.value);
      } else if (saved.buffer != null && isLocal(saved.symbol, saved.buffer)) {
        restore(saved.symbol, saved.buffer, saved.value);
      }
    }
  }

  /** After a halt no watcher can run, but this binding and those below it must still end. */
  private void restore(Symbol symbol, @Nullable Buffer buffer, @Nullable Object value) {
    try {
      change(symbol, buffer, value, "unlet");
    } catch (Halt.OverBudget repeatedAtTheNextStep) {
      store(symbol, buffer, value);
    }
  }
}
