package org.wfalearn.experiment.workers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.testing.Launch;

class WorkerCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-XX:+UseParallelGC -Da=1 -Xmx8g | '' | '' | -Da=1 -Xmx8g -XX:+UseSerialGC",
        "-Xms4g -Xmx8g -Xss4m | '' | 64m | -Xss4m -XX:+UseSerialGC -Xmx64m",
        "-XX:+UseG1GC | '' | '' | -XX:+UseG1GC",
        "-XX:+UseParallelGC -Da=1 | -XX:+UseParallelGC | '' | -Da=1",
        "-XX:+UseParallelGC | @options | '' | ''",
        "-Dpassword=x -Da=1 | -Dpassword=\"x\" | '' | -Da=1 -XX:+UseSerialGC",
        "-agentlib:jdwp=server=y -Dcom.sun.management.jmxremote.port=1 --module-path=m | '' | '' | -XX:+UseSerialGC"
      })
  void aWorkerGetsTheOptionsThatSuitIt(
      String own, String environment, String memory, String expected) {
    assertEquals(
        expected,
        String.join(" ", WorkerCommand.options(List.of(own.split(" ")), environment, memory)));
  }

  @Test
  void aWorkerEndsWhenItsInputDoes() throws Exception {
    assertEquals(0, Launch.of(new ProcessBuilder(WorkerCommand.of(""))).exit());
  }
}
