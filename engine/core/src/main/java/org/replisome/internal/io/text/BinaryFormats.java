package org.replisome.internal.io.text;

import java.util.regex.Pattern;
import org.replisome.BadInputException;

/** Formats that are not text, known by their first bytes, so that a refusal can name them. */
final class BinaryFormats {
  /** A pattern of bytes, the format's name, and the way out. */
  private static final String[][] KNOWN = {
    {"(?s).{257}ustar", "a tar archive", "Unpack it, and name the file that you want."},
    {"7z\\xbc\\xaf", "a 7-Zip archive", "Unpack it."},
    {"Rar!\\x1a", "a RAR archive", "Unpack it."},
    {"\\x04\\x22\\x4d\\x18", "packed with LZ4", "Unpack it with 'lz4 -d'."},
    {"\\x1f\\x9d", "packed with compress", "Unpack it with 'gzip -d'."},
    {
      "BAM\\x01|CRAM[\\x01-\\x04]",
      "BAM or CRAM",
      "Convert it with 'samtools consensus' or 'samtools fasta'."
    },
    {"BCF[\\x02\\x04]", "BCF", "Make sequences of it with 'bcftools consensus'."},
    {
      "\\x43\\x27\\x41\\x1a|\\x1a\\x41\\x27\\x43",
      "in UCSC's 2bit format",
      "Convert it with twoBitToFa."
    },
    {"ABIF", "an ABI trace", "Export its sequence as FASTA."},
    {"(?s)\\x09.{4}SnapGene", "a SnapGene file", "Export it as FASTA or GenBank."},
    {"\\xd0\\xcf\\x11\\xe0", "an Excel or Word file", "Save it as CSV or as plain text."},
    {"\\{\\\\rtf", "rich text (RTF)", "Save it as plain text."},
    {"%PDF-", "a PDF", "Give the data as plain text."},
    {
      "PAR1\\x15|\\x89HDF|RDX[23]\\n|X\\n\\x00\\x00",
      "Parquet, HDF5 or R data",
      "Write it out as CSV or FASTA."
    },
    {"(?i)\\s*<(!doctype html|html)", "a web page", "Download the raw file."},
    {"version https://git-lfs", "a Git LFS pointer", "Fetch its content with 'git lfs pull'."}
  };

  /** The bytes that any of the patterns needs. */
  static final int HEAD = 262;

  private BinaryFormats() {}

  static void refuse(String head, String file) {
    for (String[] format : KNOWN) {
      if (Pattern.compile(format[0]).matcher(head).lookingAt()) {
        throw new BadInputException(file + " is " + format[1] + ". " + format[2]);
      }
    }
  }
}
