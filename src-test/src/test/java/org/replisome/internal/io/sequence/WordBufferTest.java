package org.replisome.internal.io.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordBufferTest {
  @Test
  void wordsThatWaitInAFileComeBackInOrder() throws IOException {
    try (WordBuffer buffer = new WordBuffer(70_000)) {
      for (int count : new int[] {200_001, 140_000, 5}) {
        long[] words = new Random(count).longs(count).toArray();
        for (long word : words) {
          buffer.add(word);
        }
        assertThat(buffer.take()).isEqualTo(words);
      }
    }
  }
}
