package org.replisome.lab.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.zip.CRC32C;

/** Writes named arrays in the kastore format, version 1, which is what a tskit file is. */
final class Kastore {
  private static final byte[] MAGIC = {(byte) 0x89, 'K', 'A', 'S', '\r', '\n', 0x1A, '\n'};

  /** The size of the header, and of each array's descriptor. */
  private static final int BLOCK = 64;

  /** The types of arrays, by the numbers and widths that the format gives them. */
  enum Type {
    INT8(0, 1),
    UINT8(1, 1),
    INT32(4, 4),
    UINT32(5, 4),
    FLOAT64(9, 8);

    private final int number;
    private final int width;

    Type(int number, int width) {
      this.number = number;
      this.width = width;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Items are never compared.
  private record Item(Type type, byte[] bytes) {}

  private final SortedMap<String, Item> items = new TreeMap<>();

  private ByteBuffer add(String key, Type type, int count) {
    byte[] bytes = new byte[Math.multiplyExact(count, type.width)];
    items.put(key, new Item(type, bytes));
    return littleEndian(bytes);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  void putText(String key, Type type, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    add(key, type, bytes.length).put(bytes);
  }

  void putInts(String key, Type type, int count, IntUnaryOperator values) {
    ByteBuffer bytes = add(key, type, count);
    for (int i = 0; i < count; i++) {
      bytes.putInt(values.applyAsInt(i));
    }
  }

  void putDoubles(String key, int count, IntToDoubleFunction values) {
    ByteBuffer bytes = add(key, Type.FLOAT64, count);
    for (int i = 0; i < count; i++) {
      bytes.putDouble(values.applyAsDouble(i));
    }
  }

  /** Adds a column of ASCII texts: all in one array, and where each begins in another. */
  void putTexts(String key, int count, IntFunction<String> values) {
    StringBuilder all = new StringBuilder();
    putInts(
        key + "_offset",
        Type.UINT32,
        count + 1,
        i -> all.append(i == 0 ? "" : values.apply(i - 1)).length());
    putText(key, Type.UINT8, all.toString());
  }

  /** Returns an identifier that follows from the arrays so far. */
  UUID uuid() {
    CRC32C checksum = new CRC32C();
    ByteBuffer sums = ByteBuffer.allocate(4 * items.size());
    for (Item item : items.values()) {
      checksum.update(item.bytes);
      sums.putInt((int) checksum.getValue());
    }
    return UUID.nameUUIDFromBytes(sums.array());
  }

  void write(OutputStream out) throws IOException {
    int keysAt = BLOCK * (1 + items.size());
    String keys = String.join("", items.keySet());
    byte[] headBytes = new byte[keysAt + keys.length()];
    ByteBuffer head = littleEndian(headBytes);
    long end = head.capacity();
    int descriptor = 0;
    for (Map.Entry<String, Item> entry : items.entrySet()) {
      Item item = entry.getValue();
      end += -end & 7;
      descriptor += BLOCK;
      head.put(descriptor, (byte) item.type.number).position(descriptor + 8);
      head.putLong(keysAt).putLong(entry.getKey().length());
      head.putLong(end).putLong(item.bytes.length / item.type.width);
      keysAt += entry.getKey().length();
      end += item.bytes.length;
    }
    head.put(descriptor + BLOCK, keys.getBytes(StandardCharsets.US_ASCII)).position(0);
    head.put(MAGIC).putShort((short) 1).putShort((short) 0).putInt(items.size()).putLong(end);
    out.write(headBytes);
    long written = head.capacity();
    for (Item item : items.values()) {
      out.write(new byte[(int) (-written & 7)]);
      out.write(item.bytes);
      written += (-written & 7) + item.bytes.length;
    }
  }
}
