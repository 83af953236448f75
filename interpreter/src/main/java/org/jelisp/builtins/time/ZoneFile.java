package org.jelisp.builtins.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A zone in the system's own TZif format (RFC 8536), which is what Emacs reads. Java's database and
 * its names for zones take as long to load as the rest of a short run.
 */
final class ZoneFile implements Zone {
  private static final int MAX_BYTES = 1 << 16;
  private static final int COUNTS_OFFSET = 20;
  private static final int TYPE_BYTES = 6;

  /** How many entries each table of a data block has. */
  private record Counts(int flags, int leaps, int changes, int types, int letters) {
    static Counts read(ByteBuffer in) {
      in.position(in.position() + COUNTS_OFFSET);
      return new Counts(
          in.getInt() + in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt());
    }

    int blockBytes(int timeBytes) {
      return changes * (timeBytes + 1)
          + types * TYPE_BYTES
          + letters
          + leaps * (timeBytes + Integer.BYTES)
          + flags;
    }
  }

  private final long[] changes;

  /** What holds before the first change, and after each. */
  private final Offset[] offsets;

  private final String laterRule;
  private @Nullable Zone later;

  private ZoneFile(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    // A block with times of 32 bits comes first, for old readers.
    int skipped = Counts.read(in).blockBytes(Integer.BYTES);
    Counts counts = Counts.read(in.position(in.position() + skipped));
    String text = new String(bytes, ISO_8859_1);
    laterRule = text.substring(in.position() + counts.blockBytes(Long.BYTES)).trim();
    changes = new long[counts.changes];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = in.getLong();
    }
    int types = in.position() + changes.length;
    offsets = new Offset[changes.length + 1];
    for (int i = 0; i < offsets.length; i++) {
      int type = types + (i == 0 ? 0 : in.get() & 0xFF) * TYPE_BYTES;
      int name = types + counts.types * TYPE_BYTES + (in.get(type + 5) & 0xFF);
      offsets[i] =
          new Offset(
              in.getInt(type), in.get(type + 4) != 0, text.substring(name, text.indexOf(0, name)));
    }
  }

  /** Returns null unless the file can be read, and is of version 2 or later. */
  static @Nullable Zone read(String file) {
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      boolean known = new String(bytes, 0, 4, ISO_8859_1).equals("TZif") && bytes[4] >= '2';
      return known ? new ZoneFile(bytes) : null;
    } catch (IOException
        | IndexOutOfBoundsException
        | BufferUnderflowException
        | IllegalArgumentException unreadable) {
      return null;
    }
  }

  @Override
  public Offset at(long epochSecond) {
    int found = Arrays.binarySearch(changes, epochSecond);
    int passed = found < 0 ? -found - 1 : found + 1;
    // A rule with no comma has no daylight saving, and only repeats the last offset.
    if (passed < changes.length || laterRule.indexOf(',') < 0) {
      return offsets[passed];
    }
    if (later == null) {
      later = PosixZone.parse(laterRule);
    }
    return later.at(epochSecond);
  }
}
