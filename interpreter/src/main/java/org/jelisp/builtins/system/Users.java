package org.jelisp.builtins.system;

import static org.jelisp.data.Symbol.NIL;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelisp.builtins.coding.Utf8;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Expect;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Opt;
import org.jelisp.eval.Primitive;
import org.jelisp.eval.host.Capability;
import org.jspecify.annotations.Nullable;

/** Who runs the program, and the other accounts of the machine. */
public final class Users {
  private static final String UNKNOWN = "unknown";
  private static final int NAME = 0;
  private static final int ID = 2;
  private static final int FULL_NAME = 4;
  private static final int HOME = 5;

  private final Interpreter lisp;

  public Users(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the home directory of a user, or of this one if the name is empty. */
  public @Nullable String home(String user) {
    if (!user.isEmpty()) {
      return lookUp(NAME, user, HOME);
    }
    String home = lisp.part(Environment.class).setting("HOME");
    if (home == null && isVisible()) {
      home = System.getProperty("user.home");
    }
    return home != null && home.startsWith("/") ? home : "/";
  }

  /** Return the name of the account that runs the program. */
  @Primitive("user-real-login-name")
  String realLoginName() {
    return isVisible() ? System.getProperty("user.name", UNKNOWN) : UNKNOWN;
  }

  /** Return the variable `user-login-name', or the name of the account numbered UID. */
  @Primitive("user-login-name")
  @Nullable Object loginName(@Opt Object uid) {
    if (uid == NIL) {
      return lisp.value(lisp.intern("user-login-name"));
    }
    String name = lookUp(ID, Long.toString(Expect.wholeNumber(uid)), NAME);
    return name == null ? null : LispString.of(name);
  }

  /** Return the variable `user-full-name', or the full name for the account number or name UID. */
  @Primitive("user-full-name")
  @Nullable Object fullName(@Opt Object uid) {
    if (uid == NIL) {
      return lisp.value(lisp.intern("user-full-name"));
    }
    String entry =
        uid instanceof Long
            ? lookUp(ID, uid.toString(), FULL_NAME)
            : lookUp(NAME, LispString.from(uid).toString(), FULL_NAME);
    return entry == null ? null : LispString.of(entry.split(",", -1)[0]);
  }

  /** Return the number of the account that runs the program. */
  @Primitive("user-uid")
  long userId() {
    lisp.host().require(Capability.ENVIRONMENT, "user-uid");
    return new UnixSystem().getUid();
  }

  /** Return the number of the group that runs the program. */
  @Primitive("group-gid")
  long groupId() {
    lisp.host().require(Capability.ENVIRONMENT, "group-gid");
    return new UnixSystem().getGid();
  }

  /** Return the name of the group numbered GID, or nil if there is none. */
  @Primitive("group-name")
  @Nullable String groupName(Object gid) {
    return lookUp("/etc/group", ID, Long.toString(Expect.wholeNumber(gid)), NAME);
  }

  private boolean isVisible() {
    return lisp.host().allows(Capability.ENVIRONMENT);
  }

  /** Returns one field of the account whose {@code keyField} is {@code key}. */
  private @Nullable String lookUp(int keyField, String key, int field) {
    return lookUp("/etc/passwd", keyField, key, field);
  }

  private @Nullable String lookUp(String file, int keyField, String key, int field) {
    for (String line : linesOf(file)) {
      String[] fields = line.split(":", -1);
      if (fields.length > Math.max(keyField, field) && fields[keyField].equals(key)) {
        return fields[field];
      }
    }
    return null;
  }

  private List<String> linesOf(String file) {
    try {
      return isVisible()
          ? Utf8.decode(Files.readAllBytes(Path.of(file))).lines().toList()
          : List.of();
    } catch (IOException noAccountFile) {
      return List.of();
    }
  }
}
