package org.replisome.lab.internal.plan;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replisome.lab.internal.parameter.Parameter;
import org.replisome.lab.internal.parameter.Settings;
import org.replisome.lab.internal.parameter.Values;

/** The steps and the time between a run's saves. */
public record SavePace(long steps, Duration time) {
  private static final Duration NEVER = Duration.ofDays(36_500);

  static SavePace of(Settings settings) {
    Parameter every = Parameter.CHECKPOINT_EVERY;
    String text = settings.text(every).strip().toLowerCase(Locale.ROOT);
    if (text.equals("never")) {
      return new SavePace(Long.MAX_VALUE, NEVER);
    }
    Matcher time = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) *(ms|s|m|min|h|d)").matcher(text);
    if (time.matches()) {
      long[] millis = {1, 1000, 60_000, 60_000, 3_600_000, 86_400_000};
      double unit =
          (double) millis[List.of("ms", "s", "m", "min", "h", "d").indexOf(time.group(2))];
      double length = Math.min(Double.parseDouble(time.group(1)) * unit, NEVER.toMillis() - 1.0);
      if (length >= 1) {
        return new SavePace(Long.MAX_VALUE, Duration.ofMillis((long) length));
      }
    } else if (text.matches("\\d[\\d,_.e]*") && settings.count(every) > 0) {
      return new SavePace(settings.count(every), NEVER);
    }
    throw Values.refusal(
        every, settings.text(every), "a count of steps, a time such as 30s, 10m or 2h, or never");
  }

  public boolean isNever() {
    return steps == Long.MAX_VALUE && time.equals(NEVER);
  }
}
