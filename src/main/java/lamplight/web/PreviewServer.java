package lamplight.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands pages to a browser on this computer alone, at addresses that nobody could guess. A file would not do, because
 * browsers that run confined, as Ubuntu's do, cannot read the data folder or the temporary one.
 */
public final class PreviewServer {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};

    private final String secret = UUID.randomUUID().toString();
    private final Map<String, byte[]> pages = new ConcurrentHashMap<>();
    private @Nullable HttpServer server;

    /** Serves a game's page in place of its last one, and returns where. The first call starts the server. */
    public synchronized URI serve(UUID game, byte[] page) throws IOException {
        if (server == null) {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), 0), 0);
            server.createContext("/", this::answer);
            server.start();
        }
        pages.put(pathOf(game), page);
        InetSocketAddress address = server.getAddress();
        return URI.create("http://" + address.getHostString() + ":" + address.getPort() + pathOf(game));
    }

    public void withdraw(UUID game) {
        pages.remove(pathOf(game));
    }

    private String pathOf(UUID game) {
        return "/" + secret + "/" + game + "/";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] page = pages.get(exchange.getRequestURI().getPath());
            if (page == null) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
                return;
            }
            exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, page.length);
            exchange.getResponseBody().write(page);
        }
    }

    public synchronized void stop() {
        if (server != null) {
            server.stop(0);
            server = null;
        }
    }
}
