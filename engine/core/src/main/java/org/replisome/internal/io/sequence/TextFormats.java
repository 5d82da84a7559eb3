package org.replisome.internal.io.sequence;

import java.util.regex.Pattern;
import org.replisome.BadInputException;

/** Text formats that are not read, known by their first lines, so that a refusal can name them. */
final class TextFormats {
  private static final String SEQRET = "Convert it to FASTA, as with EMBOSS's seqret.";

  /** A pattern for the start of the text, the format's name, and the way out. */
  private static final String[][] KNOWN = {
    {"@(HD|SQ|RG|PG)\\t", "SAM", "Convert it with 'samtools consensus' or 'samtools fasta'."},
    {"@.*\\R.*\\R\\+", "FASTQ", "Convert it with 'seqkit fq2fa'."},
    {"##fileformat=VCF", "VCF", "Make sequences of it with 'bcftools consensus'."},
    {
      "(#.*+\\R){0,200}+[^\\t\\r\\n]++\\t[^\\t\\r\\n]++\\t\\w++\\t\\d++\\t\\d++\\t",
      "GFF or GTF",
      "Give the genome's FASTA."
    },
    {"(?i)#NEXUS\\s", "NEXUS", SEQRET},
    {"# STOCKHOLM 1", "Stockholm", SEQRET},
    {"(?i)#MEGA\\s+!?TITLE", "MEGA", SEQRET},
    {"!!NA_|PileUp\\s|.*\\sMSF: +\\d", "GCG or MSF", SEQRET},
    {">(P1|F1|DL|DC|RL|RC|N1|N3|XX);.*\\R.*\\R[^>*]*+\\*", "PIR", SEQRET},
    {"##maf\\s", "MAF", "Convert it to aligned FASTA."},
    {"H\\tVN:Z:", "GFA", "Convert it with 'gfatools gfa2fa'."},
    {"<\\?xml", "XML", "Download the record as FASTA or GenBank."},
    {"Seq-entry ::=", "ASN.1", "Download the record as FASTA or GenBank."},
    {"[{\\[]\\s*[\"{]", "JSON", "Give the sequences as FASTA."}
  };

  private TextFormats() {}

  static void refuse(String head, String file) {
    for (String[] format : KNOWN) {
      if (Pattern.compile(format[0]).matcher(head).lookingAt()) {
        throw new BadInputException(
            "%s is in the %s format, which is not read. %s".formatted(file, format[1], format[2]));
      }
    }
  }
}
