package org.wfalearn.cli.compare;

import java.util.Map;
import java.util.Optional;
import org.wfalearn.api.Text;
import org.wfalearn.cli.config.Setting;

/**
 * One cell of the grid.
 *
 * @param key a digest of all that can change the result, which names its files
 * @param subject the target
 * @param learner the learner's name
 * @param seed the run's seed
 * @param settings the options of {@code learn}
 */
record Trial(
    String key, Subject subject, String learner, String seed, Map<String, Setting> settings) {
  Optional<String> setting(String name) {
    return Optional.ofNullable(settings.get(name)).map(setting -> setting.values().get(0));
  }

  String describe() {
    return Text.abbreviate(subject.name() + ", " + learner + ", seed " + seed, 200);
  }
}
