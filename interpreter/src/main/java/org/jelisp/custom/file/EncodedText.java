package org.jelisp.custom.file;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelisp.builtins.coding.CodingSystem;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.data.errors.Signals;

/** The content of a file in the making. It is encoded as it grows, so that no text piles up. */
final class EncodedText {
  private static final int CHUNK = 1 << 16;

  private final String name;
  private final CodingSystem coding;
  private final List<byte[]> chunks = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();
  private long checksum;
  private char last = '\n';

  EncodedText(String name, CodingSystem coding) {
    this.name = name;
    this.coding = coding;
  }

  EncodedText append(String text) {
    return append(text, 0, text.length());
  }

  EncodedText append(String text, int start, int end) {
    for (int at = start; at < end; at += CHUNK) {
      pending.append(text, at, Math.min(end, at + CHUNK));
      last = pending.charAt(pending.length() - 1);
      if (pending.length() >= CHUNK && !Character.isHighSurrogate(last)) {
        encodePending();
      }
    }
    return this;
  }

  void freshLine() {
    if (last != '\n') {
      append("\n");
    }
  }

  /** Ends the text, and tells whether its bytes are these. */
  boolean matches(byte[] content) {
    encodePending();
    int at = 0;
    for (byte[] chunk : chunks) {
      int end = Math.min(content.length, at + chunk.length);
      if (!Arrays.equals(chunk, 0, chunk.length, content, at, end)) {
        return false;
      }
      at = end;
    }
    return at == content.length;
  }

  /** Ends the text and returns its bytes, unless they would be read as some other text. */
  byte[] finish() {
    encodePending();
    ByteBuffer content = ByteBuffer.allocate(chunks.stream().mapToInt(chunk -> chunk.length).sum());
    chunks.forEach(content::put);
    chunks.clear();
    // New text could be taken for a coding cookie, or push the real one out of reach.
    long readBack = 0;
    for (String piece : TextFile.decodeInPieces(content.array(), name).pieces()) {
      readBack = checksum(readBack, piece);
    }
    if (readBack != checksum) {
      throw Signals.error(name + ": Saving would change the encoding in which it is read");
    }
    return content.array();
  }

  private void encodePending() {
    String text = pending.toString();
    chunks.add(chunks.isEmpty() ? coding.encode(text) : coding.encodeMore(text));
    checksum = checksum(checksum, text);
    pending.setLength(0);
  }

  private static long checksum(long before, String text) {
    long sum = before;
    for (int i = 0; i < text.length(); i++) {
      sum = sum * 1_000_003 + text.charAt(i) + 1;
    }
    return sum;
  }
}
