package org.replisome.cli.internal;

import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.replisome.lab.internal.host.Progress;

/** A bar with the time left, which shows only once a run has proved not to be short. */
final class ProgressLine implements Progress {
  private static final int DELAY_MILLIS = 500;
  private static final int REFRESH_MILLIS = 200;

  private final String title;
  private final long total;
  private final StatusLine line;
  private final LongAdder steps = new LongAdder();
  private final Thread painter = new Thread(this::paint, "replisome-progress");

  private volatile String note = "";

  ProgressLine(String title, long total, StatusLine line) {
    this.title = title;
    this.total = total;
    this.line = line;
    painter.setDaemon(true);
    painter.start();
  }

  @Override
  public void add(long count) {
    steps.add(count);
  }

  @Override
  public void note(String text) {
    note = text;
  }

  private void paint() {
    if (!pause(DELAY_MILLIS)) {
      return;
    }

    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(title)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REFRESH_MILLIS)
            .continuousUpdate()
            .startsFrom(steps.sum(), Duration.ZERO)
            .setConsumer(new DelegatingProgressBarConsumer(line::draw, line.width()));
    try (ProgressBar bar = builder.build()) {
      while (pause(REFRESH_MILLIS)) {
        bar.stepTo(steps.sum()).setExtraMessage(note);
      }
    }
    line.clear();
  }

  private static boolean pause(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException closed) {
      return false;
    }
  }

  @Override
  public void close() {
    painter.interrupt();
    try {
      painter.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
