package org.replisome.internal.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks all members of a gzip stream, or fails. Zeros may follow them, as on a tape. BGZF must
 * end with its empty member, since a cut between its blocks would otherwise go unseen.
 */
final class GzipMembers extends BlockStream {
  private static final int BGZF_HEADER = 14;

  private final BufferedInputStream packed;
  private @Nullable InputStream member;
  private boolean blocked;
  private boolean endMarkerDue;

  GzipMembers(BufferedInputStream packed) {
    this.packed = packed;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (true) {
      member = member == null ? nextMember() : member;
      if (member == null) {
        return -1;
      }
      int count = member.read(into, offset, length);
      if (count >= 0) {
        endMarkerDue = blocked;
        return count;
      }
      member = null;
    }
  }

  private @Nullable InputStream nextMember() throws IOException {
    packed.mark(BGZF_HEADER);
    byte[] head = packed.readNBytes(BGZF_HEADER);
    packed.reset();
    if (head.length == 0 || head[0] == 0) {
      checkEnd();
      return null;
    }
    blocked =
        head.length == BGZF_HEADER && (head[3] & 4) != 0 && head[12] == 'B' && head[13] == 'C';
    endMarkerDue = false;
    return new GzipCompressorInputStream(packed);
  }

  private void checkEnd() throws IOException {
    long zeros = 0;
    for (int next = packed.read(); next >= 0; next = packed.read()) {
      if (next != 0 || ++zeros > TextInput.LONGEST_VOID) {
        throw new ZipException("bytes follow the last whole member");
      }
    }
    if (endMarkerDue) {
      throw new ZipException("the end marker of BGZF is missing");
    }
  }
}
