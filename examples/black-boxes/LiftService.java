import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A service that tells how many seconds a lift needs for a sequence of calls. Its argument is the
 * port: 8080 by default, or 0 for any free one. It prints its URL.
 *
 * <pre>
 * java examples/black-boxes/LiftService.java &amp;
 * wfalearn learn --url http://127.0.0.1:8080/ --alphabet cellar,lobby,office,roof --workers 4
 * </pre>
 */
public final class LiftService {
  private static final Map<String, Integer> FLOORS =
      Map.of("cellar", -1, "lobby", 0, "office", 4, "roof", 9);
  private static final double SECONDS_A_FLOOR = 1.5;
  private static final double START_AND_STOP = 4;
  private static final double DOORS = 6;

  // The JDK has no JSON parser. These patterns do for symbols without quotes or brackets.
  private static final Pattern REQUEST =
      Pattern.compile("\\s*\\{\\s*\"words\"\\s*:\\s*\\[(.*)]\\s*}\\s*", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("\\[[^\\[\\]]*]");
  private static final Pattern SYMBOL = Pattern.compile("\"([^\"]*)\"");

  private LiftService() {}

  /** Serves until it is stopped. */
  public static void main(String[] args) throws IOException {
    // Without this, each small response waits for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    int port = args.length == 0 ? 8080 : Integer.parseInt(args[0]);
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
    server.createContext("/", LiftService::serve);
    server.setExecutor(Executors.newCachedThreadPool());
    server.start();
    System.out.println("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  private static void serve(HttpExchange exchange) throws IOException {
    String request = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    try {
      reply(exchange, 200, "application/json", "{\"weights\": " + weigh(request) + "}");
    } catch (IllegalArgumentException e) {
      reply(exchange, 400, "text/plain; charset=utf-8", e.getMessage());
    }
  }

  private static List<Double> weigh(String request) {
    var words = REQUEST.matcher(request);
    if (!words.matches()) {
      throw new IllegalArgumentException("POST a body such as {\"words\": [[\"roof\"], []]}");
    }
    List<Double> weights = new ArrayList<>();
    for (MatchResult word : WORD.matcher(words.group(1)).results().toList()) {
      weights.add(seconds(SYMBOL.matcher(word.group()).results().map(s -> s.group(1)).toList()));
    }
    return weights;
  }

  private static double seconds(List<String> calls) {
    int floor = FLOORS.get("lobby");
    double seconds = 0;
    for (String call : calls) {
      Integer next = FLOORS.get(call);
      if (next == null) {
        throw new IllegalArgumentException("there is no floor " + call);
      }
      if (next != floor) {
        seconds += START_AND_STOP + SECONDS_A_FLOOR * Math.abs(next - floor);
      }
      seconds += DOORS;
      floor = next;
    }
    return seconds;
  }

  private static void reply(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
