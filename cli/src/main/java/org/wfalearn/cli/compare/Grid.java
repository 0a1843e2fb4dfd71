package org.wfalearn.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wfalearn.api.Text;
import org.wfalearn.cli.config.OptionKeys;
import org.wfalearn.cli.config.Setting;
import org.wfalearn.formats.ModelWriter;

/** Makes the runs of an experiment that the output folder does not hold yet. */
public final class Grid {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(10);

  private final Experiment experiment;
  private final Store store;
  private final String workerClass;
  private final Function<String, Duration> durations;
  private final Consumer<String> progress;
  private final Set<RandomTarget> drawn = new HashSet<>();
  private final AtomicInteger done = new AtomicInteger();

  /**
   * A grid that has not started.
   *
   * @param workerClass has a main method that calls {@link WorkerLoop#serve}
   * @param durations reads a timeout
   * @param progress takes a line for each run that ends, from any thread
   */
  public Grid(
      Experiment experiment,
      Path folder,
      Class<?> workerClass,
      Function<String, Duration> durations,
      Consumer<String> progress) {
    this.experiment = experiment;
    this.store = new Store(folder);
    this.workerClass = workerClass.getName();
    this.durations = durations;
    this.progress = progress;
  }

  /** Makes a share of the runs, this many at a time. */
  public void run(Shard shard, int jobs) throws InterruptedException {
    store.create();
    List<Trial> share = shard.of(experiment.trials());
    Queue<Trial> open =
        new ConcurrentLinkedQueue<>(
            share.stream().filter(trial -> !store.isFinished(trial)).toList());
    done.set(share.size() - open.size());
    progress.accept(Text.count(open.size(), "run") + " to make, " + done + " kept from before");
    int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / jobs);
    Callable<Boolean> job = () -> drain(open, share.size(), threads);
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      for (Future<Boolean> ended :
          pool.invokeAll(Collections.nCopies(Math.min(jobs, open.size()), job))) {
        ended.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean drain(Queue<Trial> open, int total, int threads)
      throws IOException, InterruptedException {
    Trial trial = open.poll();
    boolean again = false;
    while (trial != null) {
      try (Worker worker = new Worker(workerClass, experiment.memory())) {
        Optional<String> fault = Optional.empty();
        while (trial != null && fault.isEmpty()) {
          fault = worker.run(arguments(trial, threads), deadline(trial));
          // Ctrl-C reaches the workers too; by a second try, this process has gone as well.
          again = fault.isPresent() && worker.wasKilled() && !again;
          if (!again) {
            record(trial, fault, total);
            trial = open.poll();
          }
        }
      }
    }
    return true;
  }

  private void record(Trial trial, Optional<String> fault, int total) {
    fault.ifPresent(reason -> Measurement.failed(reason).write(store.result(trial)));
    Measurement result = store.read(trial).orElseThrow();
    String detail =
        result.is(Measurement.FAILED)
            ? ": " + Text.abbreviate(result.text(Measure.REASON), 200)
            : ", "
                + Text.count((long) result.number(Measure.STATES), "state")
                + ", "
                + result.text(Measure.SECONDS)
                + " s";
    progress.accept(
        "["
            + done.incrementAndGet()
            + "/"
            + total
            + "] "
            + trial.describe()
            + ": "
            + result.text(Measure.STATUS)
            + detail);
  }

  private List<String> arguments(Trial trial, int threads) {
    Map<String, Setting> settings = new LinkedHashMap<>(trial.settings());
    settings.putIfAbsent("threads", Setting.of("threads", threads));
    trial
        .subject()
        .random()
        .ifPresent(random -> settings.put(OptionKeys.FILE, Setting.file(draw(random))));
    List<String> arguments = new ArrayList<>();
    arguments.add("--result-file=" + store.result(trial));
    arguments.add("--model-file=" + store.model(trial));
    arguments.add("--validation-words=" + experiment.validationWords());
    arguments.add("--directory=" + experiment.file().toAbsolutePath().getParent());
    settings.values().forEach(setting -> arguments.addAll(setting.arguments()));
    return arguments;
  }

  private synchronized Path draw(RandomTarget random) {
    if (drawn.add(random)) {
      new ModelWriter().write(random.draw(), store.target(random));
    }
    return store.target(random);
  }

  /** Well past the budget, which leaves out the audit and validation. A slow black box has none. */
  private Optional<Duration> deadline(Trial trial) {
    boolean blackBox = trial.setting("command").or(() -> trial.setting("url")).isPresent();
    return blackBox
        ? Optional.empty()
        : Optional.of(
            trial
                .setting("timeout")
                .map(durations)
                .orElse(DEFAULT_TIMEOUT)
                .multipliedBy(3)
                .plusSeconds(60));
  }
}
