package org.jelisp.api;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jelisp.custom.state.Setting;
import org.jelisp.data.Equality;
import org.jspecify.annotations.Nullable;

/**
 * The listeners of options. They compare values after a call instead of watching variables, because
 * a watcher runs before the change is made, and Lisp can remove it.
 */
final class Listeners {
  private static final class Listener {
    final Setting setting;
    final Consumer<LispValue> action;
    @Nullable Object stored;
    Object reported;

    Listener(Setting setting, Consumer<LispValue> action) {
      this.setting = setting;
      this.action = action;
      this.reported = setting.value();
    }
  }

  private final Gateway gateway;
  private final List<Listener> all = new CopyOnWriteArrayList<>();

  Listeners(Gateway gateway) {
    this.gateway = gateway;
  }

  Registration add(Setting setting, Consumer<LispValue> action) {
    Listener listener = new Listener(setting, action);
    listener.stored = storedValue(listener);
    all.add(listener);
    return () -> all.remove(listener);
  }

  /** Tells each listener whose option has changed. One that fails does not silence the rest. */
  void announce() {
    RuntimeException first = null;
    for (Listener listener : all) {
      try {
        announceTo(listener);
      } catch (RuntimeException failure) {
        if (first == null) {
          first = failure;
        } else if (first != failure) {
          first.addSuppressed(failure);
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private void announceTo(Listener listener) {
    Object stored = storedValue(listener);
    if (stored == listener.stored || !all.contains(listener)) {
      return;
    }
    LispValue news =
        gateway.runUnheard(
            () -> {
              listener.stored = stored;
              Object value = listener.setting.value();
              boolean same = Equality.equal(value, listener.reported);
              listener.reported = value;
              return same ? null : new LispValue(gateway, value);
            });
    if (news != null) {
      listener.action.accept(news);
    }
  }

  private @Nullable Object storedValue(Listener listener) {
    return gateway.lisp().variables().findDefault(listener.setting.symbol());
  }
}
