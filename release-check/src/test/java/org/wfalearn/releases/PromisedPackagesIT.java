package org.wfalearn.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.wfalearn.api.testing.Launch;

/** Code that was written for a release, or compiled against it, works with today's jars. */
class PromisedPackagesIT {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  private static List<Path> classPath() {
    return Stream.of(CLASS_PATH.split(File.pathSeparator)).map(Path::of).toList();
  }

  /** The jars of the modules, as this build has made them. */
  private static List<Path> currentJars() {
    return classPath().stream()
        .filter(jar -> jar.toString().matches(".*(?<!-tests)\\.jar"))
        .filter(jar -> jar.getParent().endsWith("target"))
        .toList();
  }

  /** From the release's own page, so that no later edit takes a promise back. */
  private static Predicate<String> promised(Release release) throws IOException {
    String row =
        Files.readAllLines(release.built("compatibility.md")).stream()
            .filter(line -> line.startsWith("| Packages |"))
            .findFirst()
            .orElseThrow();
    String names =
        Pattern.compile("`([a-z.]+)`( and its subpackages)?")
            .matcher(row)
            .results()
            .map(name -> Pattern.quote(name.group(1)) + (name.group(2) == null ? "" : "(\\..+)?"))
            .collect(Collectors.joining("|"));
    Predicate<String> promised = Pattern.compile(names).asMatchPredicate();
    assertTrue(promised.test("org.wfalearn.api.spi") && promised.test("org.wfalearn.testkit"));
    assertFalse(promised.test("org.wfalearn.learner.table"));
    return promised;
  }

  @EachRelease
  void nothingPromisedIsBroken(Release release) throws IOException {
    List<Path> before = Release.files(release.built("lib"), ".jar");
    List<Path> libraries = new ArrayList<>(classPath());
    libraries.removeAll(currentJars());
    libraries.add(release.built("wfalearn.jar"));
    List<String> breaks = ApiBreaks.between(before, currentJars(), libraries, promised(release));
    assertTrue(
        breaks.isEmpty(),
        () ->
            "promises of release "
                + release.version()
                + " are broken:\n  "
                + String.join("\n  ", breaks)
                + "\n");
  }

  @EachRelease
  void eachModuleKeepsItsNameAndExportsWhatItPromised(Release release) throws IOException {
    Predicate<String> promised = promised(release);
    ModuleFinder current = ModuleFinder.of(currentJars().toArray(Path[]::new));
    for (ModuleReference module : ModuleFinder.of(release.built("lib")).findAll()) {
      String name = module.descriptor().name();
      for (String promise : module.descriptor().packages().stream().filter(promised).toList()) {
        assertTrue(
            current.find(name).filter(now -> exports(now.descriptor(), promise)).isPresent(),
            "no module " + name + " exports " + promise);
      }
    }
  }

  private static boolean exports(ModuleDescriptor module, String name) {
    return module.isAutomatic()
        ? module.packages().contains(name)
        : module.exports().stream().anyMatch(e -> !e.isQualified() && e.source().equals(name));
  }

  @EachRelease
  void itsExamplesStillCompile(Release release) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", folder.toString()));
    Release.files(release.built("examples"), ".java").forEach(f -> arguments.add(f.toString()));
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors);
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(out, out, arguments.toArray(String[]::new)), errors::toString);
  }

  @EachRelease
  void itsCompiledPluginLearnsAndEvaluates(Release release) throws Exception {
    String plugin = "--plugin=" + release.built("plugin.jar");
    Path network = release.built("examples/plugin/network.json");
    String summary =
        Launch.ofWfalearn(
                folder,
                "learn",
                network,
                plugin,
                "--refinement=first-failure",
                "-o=m.json",
                "--json")
            .expectExit(0)
            .out();
    assertEquals("bottleneck", new ObjectMapper().readTree(summary).get("semiring").asText());
    Files.write(folder.resolve("w.txt"), List.of("fibre", "fibre fibre", "radio radio radio"));
    assertEquals(
        List.of("-inf", "40", "5"),
        Launch.ofWfalearn(folder, "eval", "m.json", plugin, "--words=w.txt")
            .expectExit(0)
            .out()
            .lines()
            .toList());
  }
}
