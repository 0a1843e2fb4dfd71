package org.wfalearn.learner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wfalearn.api.run.LearningRun;
import org.wfalearn.api.spi.Algorithm;
import org.wfalearn.api.spi.RescaledMaxPlus;
import org.wfalearn.api.spi.Successor;
import org.wfalearn.maxplus.MaxPlus;

class RescaledAlgorithmTest {
  /** A default method that an adapter leaves alone is silently not passed on. */
  @Test
  void theAdaptersPassOnEveryMethod() {
    Successor forMaxPlus = mock(Successor.class);
    RescaledMaxPlus rescaled = mock(RescaledMaxPlus.class);
    when(forMaxPlus.refusal(rescaled)).thenReturn(Optional.of("it is for max-plus"));
    Algorithm adapter = RescaledAlgorithm.where(forMaxPlus, rescaled, MaxPlus.INSTANCE);
    assertInstanceOf(RescaledAlgorithm.class, adapter);
    assertEquals(List.of(), defaultsLeft(adapter.getClass(), Algorithm.class, Successor.class));
    assertEquals(List.of(), defaultsLeft(RescaledRun.class, LearningRun.class));
  }

  private static List<String> defaultsLeft(Class<?> adapter, Class<?>... interfaces) {
    return Stream.of(adapter.getMethods())
        .filter(method -> List.of(interfaces).contains(method.getDeclaringClass()))
        .map(Method::getName)
        .toList();
  }
}
