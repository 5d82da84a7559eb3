package org.replisome.lab.internal.batch;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.replisome.lab.internal.parameter.Model;
import org.replisome.model.Sampling;

/**
 * One run of a study. Its key and its seed follow from the study's seed and its own parameters.
 *
 * @param key names its file
 * @param point the model, still with the study's seed
 */
public record Job(String key, Model point, long seed) {
  /** Makes the job of a model that has the study's seed. Equal models differ by their draw. */
  public static Job of(Model point, int draw) {
    String run = point.identity() + "draw=" + draw;
    ByteBuffer hash = ByteBuffer.wrap(sha256(run));
    // What is sampled changes what a run's file holds, but not the run.
    Sampling sampling = point.scenario().sampling();
    String sampled =
        "\nsample="
            + sampling.size()
            + "\ntree="
            + sampling.genealogy()
            + "\nfixations="
            + sampling.fixations();
    byte[] key = sampling.equals(Sampling.NONE) ? hash.array() : sha256(run + sampled);
    return new Job(HexFormat.of().formatHex(key, 0, 16), point, hash.getLong(16) >>> 11);
  }

  static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JVM has no SHA-256", e);
    }
  }

  /** Returns the model with the job's own seed. It is not kept, since it may draw a long master. */
  public Model model() {
    return point.withSeed(seed);
  }
}
