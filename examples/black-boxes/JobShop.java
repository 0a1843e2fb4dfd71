import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Simulates a workshop. For each line of jobs on stdin it prints the makespan: the minutes until
 * the last machine is done, when every machine serves the jobs in that order.
 *
 * <pre>
 * wfalearn learn --command 'java examples/black-boxes/JobShop.java' --alphabet shelf,stool,box
 * </pre>
 */
public final class JobShop {
  private enum Machine {
    SAW,
    DRILL,
    PAINT
  }

  private record Step(Machine machine, int minutes) {}

  private static final Map<String, List<Step>> JOBS =
      Map.of(
          "shelf",
          List.of(new Step(Machine.SAW, 4), new Step(Machine.DRILL, 3), new Step(Machine.PAINT, 2)),
          "stool",
          List.of(new Step(Machine.DRILL, 5), new Step(Machine.PAINT, 3), new Step(Machine.SAW, 1)),
          "box",
          List.of(new Step(Machine.PAINT, 2), new Step(Machine.SAW, 6)));

  private JobShop() {}

  /** Answers until its input ends. */
  public static void main(String[] args) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      System.out.println(makespan(line.isBlank() ? new String[0] : line.strip().split("\\s+")));
      System.out.flush();
    }
  }

  private static long makespan(String[] jobs) {
    Map<Machine, Long> freeAt = new EnumMap<>(Machine.class);
    long end = 0;
    for (String job : jobs) {
      if (!JOBS.containsKey(job)) {
        throw new IllegalArgumentException("unknown job " + job + "; there are shelf, stool, box");
      }
      long time = 0;
      for (Step step : JOBS.get(job)) {
        time = Math.max(time, freeAt.getOrDefault(step.machine(), 0L)) + step.minutes();
        freeAt.put(step.machine(), time);
      }
      end = Math.max(end, time);
    }
    return end;
  }
}
