package org.jelisp.builtins.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jelisp.builtins.coding.CodingSystem;
import org.jelisp.builtins.coding.Detection;
import org.jelisp.builtins.coding.Encoding;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jspecify.annotations.Nullable;

/**
 * The text of a source file, however it was saved. Its lines end in {@code \n}, it has no
 * byte-order mark, and {@code encode(text())} gives back the very bytes that were read.
 */
public record TextFile(String text, CodingSystem coding) {
  public static final int MAX_BYTES = 64 << 20;

  public static final String COMPRESSED = ".gz";

  private static final int HEADER_REACH = 1024;

  /** Returns what a file that does not exist yet is taken to be: empty, in UTF-8. */
  public static TextFile empty() {
    return new TextFile("", new CodingSystem(Encoding.UTF_8, null));
  }

  /**
   * Reads a file, unpacking it if its name ends in .gz, or signals a {@code file-error}. The caller
   * checks the capability.
   */
  public static TextFile read(Path path) {
    String name = FileAccess.nameOf(path);
    try (InputStream input = open(path, name)) {
      if (Files.size(path) > MAX_BYTES) {
        throw tooLarge(name);
      }
      return read(name.endsWith(COMPRESSED) ? new GZIPInputStream(input) : input, name);
    } catch (IOException e) {
      throw FileErrors.signal("Opening input file", e, name);
    } catch (OutOfMemoryError e) {
      throw Signals.of("file-error", "Cannot read file", "It needs a larger heap", name);
    }
  }

  /** File channels take long to start, but only they cope with any name and say why they fail. */
  private static InputStream open(Path path, String name) throws IOException {
    boolean plain =
        path.toString().equals(name) && Files.isRegularFile(path) && Files.isReadable(path);
    return plain ? new FileInputStream(name) : Files.newInputStream(path);
  }

  /** Reads a stream to its end; {@code name} is for messages. */
  public static TextFile read(InputStream input, String name) throws IOException {
    // No variable holds the bytes while the pieces are joined, so their memory is free by then.
    return of(decodeInPieces(bytesOf(input, name), name));
  }

  private static byte[] bytesOf(InputStream input, String name) throws IOException {
    byte[] bytes = input.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(name);
    }
    return bytes;
  }

  /** Decodes the contents of a file; {@code name} is for messages. */
  public static TextFile decode(byte[] bytes, String name) {
    return of(decodeInPieces(bytes, name));
  }

  private static TextFile of(CodingSystem.Decoded decoded) {
    return new TextFile(decoded.text(), decoded.coding());
  }

  /** Like {@link #decode}, for a caller that can do without the memory of the joined text. */
  public static CodingSystem.Decoded decodeInPieces(byte[] bytes, String name) {
    // A cookie's line-end suffix is passed over: version control converts lines but not cookies.
    return new CodingSystem(encodingOf(bytes, name), null).decode(bytes);
  }

  /** Tells whether the encoding of this file has every character of {@code newText}. */
  public boolean canEncode(String newText) {
    return coding.canEncode(newText);
  }

  /** Returns its own text as a file holds it. */
  public byte[] bytes() {
    return encode(text);
  }

  /** Returns {@code newText} as this file would hold it; see {@link #canEncode} first. */
  public byte[] encode(String newText) {
    return coding.encode(newText);
  }

  /** Returns the name that a {@code coding:} cookie gives, in the first line or at the end. */
  static @Nullable String cookie(byte[] bytes) {
    String name = FileVariables.inHeader(excerpt(bytes, 0, HEADER_REACH), "coding");
    if (name == null) {
      int start = Math.max(0, bytes.length - FileVariables.BLOCK_REACH);
      name = FileVariables.inBlock(excerpt(bytes, start, FileVariables.BLOCK_REACH), "coding");
    }
    return name == null ? null : name.replace('\n', ' ').split(" ", 2)[0].toLowerCase(Locale.ROOT);
  }

  private static String excerpt(byte[] bytes, int start, int limit) {
    return new String(
            bytes, start, Math.min(limit, bytes.length - start), StandardCharsets.ISO_8859_1)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Encoding encodingOf(byte[] bytes, String name) {
    if (Detection.startsWith(bytes, 0xFF, 0xFE, 0, 0)
        || Detection.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      throw undecodable("It is in UTF-32; save it as UTF-8", name);
    }
    Encoding signed = Detection.bySignature(bytes);
    if (signed != null) {
      return signed;
    } else if (bytes.length >= 4
        && (bytes[0] == 0) != (bytes[1] == 0)
        && (bytes[2] == 0 || bytes[3] == 0)) {
      return bytes[0] == 0 ? Encoding.UTF_16BE : Encoding.UTF_16LE;
    }
    String cookie = cookie(bytes);
    CodingSystem declared = cookie == null ? null : CodingSystem.named(cookie);
    if (declared != null && declared.isReadableAsAscii()) {
      return declared.encoding() == Encoding.BINARY ? Encoding.RAW_TEXT : declared.encoding();
    } else if (Detection.isMostlyUtf8(bytes)) {
      return Encoding.UTF_8;
    } else if (cookie != null && declared == null) {
      throw undecodable("It is not UTF-8, and its coding system ‘" + cookie + "’ is unknown", name);
    }
    return hasWindowsPunctuation(bytes) ? Encoding.WINDOWS_1252 : Encoding.LATIN_1;
  }

  /** Latin-1 has only control codes where Windows keeps its quotes, dashes and euro sign. */
  private static boolean hasWindowsPunctuation(byte[] bytes) {
    for (byte value : bytes) {
      if (value < (byte) 0xA0) {
        return true;
      }
    }
    return false;
  }

  private static LispSignal undecodable(String reason, String name) {
    return Signals.of("file-error", "Cannot decode file", reason, name);
  }

  private static LispSignal tooLarge(String name) {
    return Signals.of(
        "file-error", "Cannot read file", "It is larger than the limit of 64 MB", name);
  }
}
