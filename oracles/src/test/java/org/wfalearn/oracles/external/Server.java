package org.wfalearn.oracles.external;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** A service on the loopback interface. */
final class Server implements AutoCloseable {
  private static final Pattern WORD = Pattern.compile("\\[((?:\"\\w\",?)*)]");

  interface Behaviour {
    void serve(Request request) throws IOException, InterruptedException;
  }

  /** A request with its number, from 1. */
  record Request(int number, String body, HttpExchange exchange) {
    List<Integer> lengths() {
      return WORD.matcher(body).results().map(w -> w.group(1).replace("\"", "").length()).toList();
    }

    void answer() throws IOException {
      reply(200, "{\"weights\": " + lengths() + "}");
    }

    void reply(int status, String text) throws IOException {
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  final AtomicInteger requests = new AtomicInteger();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  Server(Behaviour behaviour) throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            String text = new String(body, StandardCharsets.UTF_8);
            behaviour.serve(new Request(requests.incrementAndGet(), text, exchange));
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    server.setExecutor(threads);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/weigh";
  }

  BlackBox box() {
    return BlackBox.url(url());
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
