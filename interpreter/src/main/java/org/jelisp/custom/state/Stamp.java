package org.jelisp.custom.state;

import static org.jelisp.data.Symbol.NIL;

import java.util.Objects;
import org.jelisp.custom.options.SettingKind;

/** The very objects that a setting's state rests on, for a quick look at whether it has changed. */
public final class Stamp {
  private final Setting setting;
  private final Object value;
  private final Object layers;
  private final Object customized;
  private final Object saved;

  public Stamp(Setting setting) {
    this.setting = setting;
    this.value = value();
    this.layers = setting.get(setting.kind().layers(setting.names));
    this.customized = setting.get(setting.kind().customized(setting.names));
    this.saved = setting.get(setting.kind().saved(setting.names));
  }

  /** A list that was changed in place goes unnoticed. */
  public boolean isCurrent() {
    Stamp now = new Stamp(setting);
    return value == now.value
        && layers == now.layers
        && customized == now.customized
        && saved == now.saved;
  }

  private Object value() {
    return setting.kind() == SettingKind.FACE
        ? setting.get(setting.names.faceModified)
        : Objects.requireNonNullElse(setting.lisp.variables().findDefault(setting.symbol()), NIL);
  }
}
