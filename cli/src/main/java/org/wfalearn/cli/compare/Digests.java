package org.wfalearn.cli.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wfalearn.api.InvalidInputException;
import org.wfalearn.cli.config.Setting;

/** Names runs by their content, so that a changed setting or file is never met by an old result. */
final class Digests {
  private static final int KEY_LENGTH = 20;

  private final Map<String, String> files = new HashMap<>();

  /** The key of a run. A file counts by its content, so a folder may move between machines. */
  String key(Map<String, Setting> settings, String... more) {
    List<String> parts = new ArrayList<>(List.of(more));
    for (Setting setting : new TreeMap<>(settings).values()) {
      for (String value : setting.values()) {
        parts.add(
            setting.key()
                + "="
                + (setting.isPath() ? files.computeIfAbsent(value, Digests::ofFile) : value));
      }
    }
    return of(parts.stream().map(part -> part.length() + ":" + part).collect(Collectors.joining()))
        .substring(0, KEY_LENGTH);
  }

  static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** With the symbol table beside it, which a reader picks up by itself. */
  private static String ofFile(String name) {
    MessageDigest digest = sha256();
    Path table = Path.of(name + ".syms");
    for (Path file : Files.exists(table) ? List.of(Path.of(name), table) : List.of(Path.of(name))) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
