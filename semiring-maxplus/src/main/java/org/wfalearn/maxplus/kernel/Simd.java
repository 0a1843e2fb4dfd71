package org.wfalearn.maxplus.kernel;

import java.lang.reflect.Method;

/** Says whether the incubating Vector API can be used. */
public final class Simd {
  private static final String MODULE = "jdk.incubator.vector";
  private static final boolean AVAILABLE =
      Boolean.parseBoolean(System.getProperty("wfalearn.simd", "true")) && load() && isNative();

  private Simd() {}

  /**
   * True if the JVM was started with {@code --add-modules jdk.incubator.vector} or lets this class
   * load that module, and compiles it to vector instructions. {@code -Dwfalearn.simd=false} says
   * no.
   */
  public static boolean available() {
    return AVAILABLE;
  }

  /**
   * {@code --add-modules} makes the JVM print a warning and slows every start. The runnable jar's
   * manifest instead exports the JDK's own way to load a module later, which does neither.
   */
  private static boolean load() {
    if (ModuleLayer.boot().findModule(MODULE).isPresent()) {
      return true;
    }
    try {
      Method loader =
          Class.forName("jdk.internal.module.Modules").getMethod("loadModule", String.class);
      return loader.invoke(null, MODULE) != null;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return false;
    }
  }

  /** Without the optimising compiler or vector registers, the API is emulated, very slowly. */
  private static boolean isNative() {
    String mode = System.getProperty("java.vm.info", "");
    if (!System.getProperty("java.vm.name", "").contains("Server VM")
        || mode.contains("emulated-client")
        || mode.contains("interpreted")) {
      return false;
    }
    try {
      return Registers.lanes() >= 2;
    } catch (LinkageError e) {
      return false;
    }
  }

  /** A class of its own, so that {@link Simd} loads where the module is missing. */
  private static final class Registers {
    static int lanes() {
      return jdk.incubator.vector.DoubleVector.SPECIES_PREFERRED.length();
    }
  }
}
