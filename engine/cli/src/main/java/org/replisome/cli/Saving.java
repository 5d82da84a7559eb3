package org.replisome.cli;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.io.Checkpoint;

/** How a run saves itself: how often, with what, and once more when its process is told to end. */
final class Saving implements AutoCloseable {
  private static final Duration NEVER = Duration.ofDays(36_500);

  private final Thread lastSave;

  /** The steps and the time between saves. */
  record Pace(long steps, Duration time) {
    boolean isNever() {
      return steps == Long.MAX_VALUE && time.equals(NEVER);
    }
  }

  Saving(Checkpoint checkpoint, Folder folder, Console console) {
    lastSave = new Thread(() -> saveAndSay(checkpoint, folder, console), "replisome-last-save");
    Runtime.getRuntime().addShutdownHook(lastSave);
  }

  private static void saveAndSay(Checkpoint checkpoint, Folder folder, Console console) {
    String outcome;
    try {
      outcome = checkpoint.save(true) ? "Stopped and saved." : "Stopped.";
    } catch (IOException e) {
      outcome =
          "Stopped, and the last save failed (" + e.getMessage() + "); the one before is intact.";
    }
    console
        .err()
        .println(
            (console.terminal() ? "\n" : "")
                + outcome
                + " Go on with: replisome resume "
                + quoted(folder.path.toString()));
  }

  private static String quoted(String path) {
    String safe = path.startsWith("-") ? "./" + path : path;
    return safe.matches("[\\w./-]+") ? safe : "'" + safe.replace("'", "'\\''") + "'";
  }

  static Pace paceOf(Settings settings) {
    Parameter every = Parameter.CHECKPOINT_EVERY;
    String text = settings.text(every).orElse("10m").strip().toLowerCase(Locale.ROOT);
    if (text.equals("never")) {
      return new Pace(Long.MAX_VALUE, NEVER);
    }
    Matcher time = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) *(ms|s|m|min|h|d)").matcher(text);
    if (time.matches()) {
      long[] millis = {1, 1000, 60_000, 60_000, 3_600_000, 86_400_000};
      double unit =
          (double) millis[List.of("ms", "s", "m", "min", "h", "d").indexOf(time.group(2))];
      double length = Math.min(Double.parseDouble(time.group(1)) * unit, NEVER.toMillis() - 1.0);
      if (length >= 1) {
        return new Pace(Long.MAX_VALUE, Duration.ofMillis((long) length));
      }
    } else if (text.matches("\\d[\\d,_.e]*") && settings.count(every).orElseThrow() > 0) {
      return new Pace(settings.count(every).orElseThrow(), NEVER);
    }
    throw settings.refusal(every, "a count of steps, a time such as 30s, 10m or 2h, or never", "");
  }

  /** Writes what a run is made from, without the choices that belong to one machine. */
  static void save(RunRequest request, DataOutput out) throws IOException {
    Set<Parameter> kept = EnumSet.range(Parameter.LENGTH, Parameter.CHECKPOINT_EVERY);
    kept.removeAll(List.of(Parameter.THREADS, Parameter.KERNELS));
    Map<String, String> settings = request.settings.only(kept).byKey();
    out.writeInt(settings.size());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      Packed.writeText(out, setting.getKey());
      Packed.writeText(out, setting.getValue());
    }
    request.inputs.save(out);
  }

  static RunRequest load(DataInput bytes, long size) throws IOException {
    Packed in = new Packed(bytes, size);
    Map<String, String> settings = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      settings.put(in.text(), in.text());
    }
    return new RunRequest(Settings.of(settings), Inputs.load(in));
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(lastSave);
    } catch (IllegalStateException alreadyEnding) {
      awaitTheEnd();
    }
  }

  /** The files must stay open for the last save. */
  private void awaitTheEnd() {
    try {
      lastSave.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
