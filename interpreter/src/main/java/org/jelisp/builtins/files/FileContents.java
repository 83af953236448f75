package org.jelisp.builtins.files;

import static org.jelisp.data.Symbol.NIL;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;
import org.jelisp.builtins.coding.CodingSystem;
import org.jelisp.builtins.coding.Conversions;
import org.jelisp.builtins.coding.Detection;
import org.jelisp.builtins.coding.Encoding;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.Signals;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** Moves text between files and strings, for `insert-file-contents' and `write-region'. */
public final class FileContents {
  private static final int MAX_BYTES = 1 << 30;

  private final Interpreter lisp;
  private final FileAccess files;
  private final Conversions conversions;

  public FileContents(Interpreter lisp) {
    this.lisp = lisp;
    this.files = lisp.part(FileAccess.class);
    this.conversions = lisp.part(Conversions.class);
  }

  /** Return the bytes of the absolute FILE from BEG to END, decoded by CODING or by detection. */
  @Primitive("files--read")
  LispString read(String file, Object beg, Object end, @Nullable CodingSystem coding) {
    Path path = files.forReading(file);
    long start = beg == NIL ? 0 : offset(beg);
    long wanted = end == NIL ? Long.MAX_VALUE : Math.max(0, offset(end) - start);
    if (Files.isDirectory(path)) {
      throw Signals.of("file-error", "Read error", "Is a directory", file);
    }
    try (InputStream input = Files.newInputStream(path)) {
      if (Math.min(wanted, Files.size(path) - start) > MAX_BYTES) {
        throw Signals.error("Maximum buffer size exceeded");
      }
      long skipped = start == 0 ? 0 : input.skip(start);
      byte[] bytes =
          skipped < start ? new byte[0] : input.readNBytes((int) Math.min(wanted, MAX_BYTES));
      return conversions.decode(bytes, coding == null ? declaredBy(bytes) : coding);
    } catch (IOException e) {
      throw FileErrors.signal("Opening input file", e, file);
    }
  }

  private static CodingSystem declaredBy(byte[] bytes) {
    String cookie = Detection.bySignature(bytes) == null ? TextFile.cookie(bytes) : null;
    CodingSystem declared = cookie == null ? null : CodingSystem.named(cookie);
    return declared != null && declared.isReadableAsAscii()
        ? declared
        : new CodingSystem(Encoding.UNDECIDED, null);
  }

  /**
   * Write TEXT to the absolute FILE in CODING. APPEND is t to add to it, or the offset to write at.
   * With EXCLUSIVE it must not exist yet.
   */
  @Primitive("files--write")
  void write(String file, LispString text, CodingSystem coding, Object append, boolean exclusive) {
    Path path = files.forWriting(file);
    byte[] bytes = conversions.encode(text, coding);
    long position = append instanceof Number ? offset(append) : 0;
    Set<StandardOpenOption> options =
        EnumSet.of(
            StandardOpenOption.WRITE,
            exclusive ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
    if (!(append instanceof Number)) {
      options.add(append == NIL ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
    }
    // The file may be /dev/stdout.
    lisp.host().flush();
    boolean isNew = !Files.exists(path);
    String action = "Opening output file";
    try (FileChannel channel = FileChannel.open(path, options)) {
      action = "Write error";
      if (isNew) {
        lisp.part(FileModes.class).restrictNew(path, 0666);
      }
      if (position > 0) {
        channel.position(position);
      }
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        channel.write(rest);
      }
    } catch (IOException e) {
      throw FileErrors.signal(action, e, file);
    }
  }

  private static long offset(Object value) {
    if (value instanceof Long offset && offset >= 0) {
      return offset;
    }
    throw Signals.wrongType("file-offset", value);
  }
}
