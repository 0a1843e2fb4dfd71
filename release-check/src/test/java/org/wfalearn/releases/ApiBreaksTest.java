package org.wfalearn.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wfalearn.api.testing.LongRound;

/** The guard fails on each kind of break, and on nothing that the promise allows. */
class ApiBreaksTest {
  @TempDir Path folder;

  @LongRound
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} } | class A { }                        | METHOD_REMOVED
          class A { public void f() {} } | class A { void f() {} }            | METHOD_LESS_ACCESSIBLE
          class A { protected void f() {} } | class A { }                     | METHOD_REMOVED
          class A { public int x; }      | class A { }                        | FIELD_REMOVED
          class A { }                    | class B { }                        | CLASS_REMOVED
          class A { }                    | final class A { }                  | CLASS_NOW_NOT_EXTENDABLE
          class A implements Cloneable { } | class A { }                      | INTERFACE_REMOVED
          record A(int x) { }            | record A(int x, int y) { }         | CONSTRUCTOR_REMOVED
          interface A { }                | interface A { void f(); }          | METHOD_ADDED_TO_INTERFACE
          interface A { }                | interface A extends Runnable { }   | METHOD_ABSTRACT_ADDED
          interface A { default void f() {} } | interface A { void f(); }     | METHOD_NOW_ABSTRACT
          interface A { void f(); }      | interface A { void f() throws Exception; } | CHECKED_EXCEPTION
          interface A { Class<Long> f(); } | interface A { Class<Byte> f(); } | RETURN_TYPE_GENERICS
          interface A { void f(Class<Long> c); } | interface A { void f(Class<Byte> c); } | PARAMETER_GENERICS
          interface Table { void f(); }  | interface Table { }                | METHOD_REMOVED
          enum A { X }                   | enum A { X, Y }                    | A.Y: ENUM_CONSTANT_ADDED
          interface A { }                | sealed interface A { enum X implements A {} } | PERMITTED
          sealed interface A { enum X implements A {} } | sealed interface A { enum X implements A {} enum Y implements A {} } | PERMITTED
          """)
  void aBreakIsFound(String before, String now, String kind) throws IOException {
    List<String> breaks = breaks(before, now);
    assertTrue(breaks.stream().anyMatch(line -> line.contains(kind)), breaks::toString);
  }

  @LongRound
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { }                | interface A { default void f() {} static void g() {} }
          interface Table { }            | interface Table { void f(); }
          class A { void f() {} }        | class A { public void g() {} public enum B { X } }
          class A { static class B { public enum C { X } } } | class A { }
          enum A { X }                   | enum A { X; public static final A DEFAULT = X; }
          """)
  void anAdditionOrAHiddenChangeIsNone(String before, String now) throws IOException {
    assertEquals(List.of(), breaks(before, now));
  }

  @Test
  void aBreakIsFoundAndAnAdditionBesideItIsNone() throws IOException {
    assertEquals(
        List.of("org.wfalearn.api.spi.A.f(): METHOD_REMOVED"),
        breaks("class A { public void f() {} }", "class A { public void g() {} }"));
  }

  private List<String> breaks(String before, String now) throws IOException {
    return ApiBreaks.between(
        List.of(jar("before", before)),
        List.of(jar("now", now)),
        List.of(),
        "org.wfalearn.api.spi"::equals);
  }

  private Path jar(String name, String type) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source = folder.resolve(type.replaceAll(".*?([A-Z]\\w*).*", "$1.java"));
    Files.writeString(source, "package org.wfalearn.api.spi; public " + type);
    Path jar = folder.resolve(name + ".jar");
    run("javac", "-proc:none", "--release", "17", "-d", classes.toString(), source.toString());
    run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
