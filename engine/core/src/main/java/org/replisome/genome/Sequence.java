package org.replisome.genome;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.SplittableRandom;
import org.replisome.BadInputException;
import org.replisome.kernel.Kernels;
import org.replisome.random.Streams;

/**
 * One immutable strand, at 2 bits a base: A = 0, G = 1, T = 2, C = 3, so that a letter's partner is
 * {@code letter ^ 2}. Sites are numbered from 0 in Java.
 */
public final class Sequence {
  /** The greatest length, 2^32. */
  public static final long MAX_LENGTH = 1L << 32;

  private static final String LETTERS = "AGTC";
  private static final long G_OR_C = 0x5555555555555555L;

  private final long[] words;
  private final long length;

  private Sequence(long[] words, long length) {
    this.words = words;
    this.length = length;
  }

  /**
   * Takes over packed words, 32 letters each with the first in the lowest bits. They are not
   * copied, since they may fill a gigabyte: the caller must not change them afterwards.
   */
  public static Sequence wrap(long[] words, long length) {
    if (words.length != wordsFor(length)) {
      throw new IllegalArgumentException(words.length + " words do not hold length " + length);
    }
    words[words.length - 1] &= -1L >>> (-2 * length & 63);
    return new Sequence(words, length);
  }

  /** Packs the letters A, C, G and T, in either case, with U for T. */
  public static Sequence of(String letters) {
    if (letters.isEmpty()) {
      throw new BadInputException("The sequence is empty. Give at least one of A, C, G and T.");
    }
    long[] words = new long[wordsFor(letters.length())];
    for (int i = 0; i < letters.length(); i++) {
      char typed = Character.toUpperCase(letters.charAt(i));
      long letter = LETTERS.indexOf(typed == 'U' ? 'T' : typed);
      if (letter < 0) {
        throw new BadInputException(
            "The sequence has '%c' at site %s. Use only A, C, G and T."
                .formatted(letters.codePointAt(i), i + 1));
      }
      words[i >>> 5] |= letter << (2 * i);
    }
    return wrap(words, letters.length());
  }

  /** Draws each letter uniformly from an alphabet of 4, or of 2 (A and T). */
  public static Sequence random(long length, int alphabet, SplittableRandom random) {
    if (alphabet != 2 && alphabet != 4) {
      throw new IllegalArgumentException("alphabet must be 2 or 4, not " + alphabet);
    }
    long allowed = alphabet == 2 ? ~G_OR_C : -1L;
    long[] words = new long[wordsFor(length)];
    for (int i = 0; i < words.length; i++) {
      words[i] = random.nextLong() & allowed;
    }
    return wrap(words, length);
  }

  /** Returns the number of words that hold {@code length} letters. */
  public static int wordsFor(long length) {
    if (length < 1 || length > MAX_LENGTH) {
      throw new IllegalArgumentException("length must be from 1 to 2^32, not " + length);
    }
    return (int) ((length + 31) >>> 5);
  }

  /** Returns the number of bases. */
  public long length() {
    return length;
  }

  /** Returns the code, 0 to 3, of the letter at a site. */
  public int letter(long site) {
    Objects.checkIndex(site, length);
    return (int) (words[(int) (site >>> 5)] >>> (2 * site)) & 3;
  }

  /** Returns one packed word. */
  public long word(int index) {
    return words[index];
  }

  /** Returns a copy of the packed words. */
  public long[] toWords() {
    return words.clone();
  }

  /** Writes {@code count} upper-case ASCII letters, from site {@code from} on. */
  public void spell(long from, int count, byte[] letters) {
    Objects.checkFromIndexSize(from, count, length);
    for (int i = 0; i < count; i++) {
      letters[i] = (byte) LETTERS.charAt(letter(from + i));
    }
  }

  /** Tells whether every letter is A or T. */
  public boolean usesTwoLetters() {
    for (long word : words) {
      if ((word & G_OR_C) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the partner strand, read in its own direction. */
  public Sequence reverseComplement(Kernels kernels) {
    long[] reversed = new long[words.length];
    kernels.reverseComplement(words, reversed, length);
    return new Sequence(reversed, length);
  }

  /** Counts the sites at which this strand differs from another of the same length. */
  public long hamming(Sequence other, Kernels kernels) {
    return kernels.hamming(words, other.words, sameLength(other));
  }

  /** Counts the sites at which this strand differs from the partner strand of another. */
  public long hammingToReverseComplement(Sequence other, Kernels kernels) {
    return kernels.hammingToReverseComplement(words, other.words, sameLength(other));
  }

  private long sameLength(Sequence other) {
    if (other.length != length) {
      throw new IllegalArgumentException("lengths differ: " + length + " and " + other.length);
    }
    return length;
  }

  /** Returns the MD5 of the upper-case letters, in hexadecimal, as in SAM's M5 tag. */
  public String md5() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JVM has no MD5", e);
    }
    byte[] letters = new byte[8192];
    for (long from = 0; from < length; from += letters.length) {
      int count = (int) Math.min(letters.length, length - from);
      spell(from, count, letters);
      digest.update(letters, 0, count);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns a quick 64-bit hash, which changes if any one letter does. */
  public long fingerprint() {
    long hash = length;
    for (long word : words) {
      hash = Streams.mix(hash + word);
    }
    return hash;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sequence that
        && length == that.length
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint());
  }

  /** Returns the letters, cut short with "..." past a million. */
  @Override
  public String toString() {
    byte[] letters = new byte[(int) Math.min(length, 1_000_000)];
    spell(0, letters.length, letters);
    return new String(letters, StandardCharsets.US_ASCII) + (letters.length < length ? "..." : "");
  }
}
