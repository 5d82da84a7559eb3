package org.replisome.lab.internal.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Packs pixels as PNG. ImageIO tries five filters on each row, which takes longer than all the rest
 * of a figure; in a plot, the difference from the row above is nearly always the best.
 */
final class PngFile {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte RGB = 2;
  private static final byte FILTER_UP = 2;
  private static final byte METRES = 1;
  private static final int EFFORT = 3;

  private PngFile() {}

  static byte[] of(BufferedImage image, int dotsAnInch) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    chunk(out, "IHDR", header.put((byte) Byte.SIZE).put(RGB).array());
    int perMetre = (int) Math.round(dotsAnInch / 0.0254);
    chunk(
        out, "pHYs", ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put(METRES).array());
    chunk(out, "IDAT", rows(image));
    chunk(out, "IEND", new byte[0]);
    return bytes.toByteArray();
  }

  private static byte[] rows(BufferedImage image) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    byte[] row = new byte[1 + 3 * width];
    row[0] = FILTER_UP;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      for (int start = 0; start < pixels.length; start += width) {
        for (int x = 0; x < width; x++) {
          int pixel = pixels[start + x];
          int above = start == 0 ? 0 : pixels[start + x - width];
          row[3 * x + 1] = (byte) ((pixel >> 16) - (above >> 16));
          row[3 * x + 2] = (byte) ((pixel >> 8) - (above >> 8));
          row[3 * x + 3] = (byte) (pixel - above);
        }
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
