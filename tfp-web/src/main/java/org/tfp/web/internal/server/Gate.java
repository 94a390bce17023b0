package org.tfp.web.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/**
 * Lets in only the page itself. The token is the first part of every path: a cookie would also be sent to every other
 * server on this computer, whatever its port.
 */
final class Gate {
    private static final int SECRET_BYTES = 16;

    private final String token = secret();
    private final Set<String> tickets = ConcurrentHashMap.newKeySet();
    private final List<String> hosts;

    Gate(int port) {
        // A browser leaves out the usual port.
        String ending = port == 80 ? "" : ":" + port;
        hosts = List.of("127.0.0.1" + ending, "localhost" + ending);
    }

    String address() {
        return "http://" + hosts.get(0) + root();
    }

    /** Leads to the page once. It is what a browser is started with, since other users can see a command's arguments. */
    String ticketAddress() {
        String ticket = "/" + secret();
        tickets.add(ticket);
        return "http://" + hosts.get(0) + ticket;
    }

    String root() {
        return "/" + token + "/";
    }

    /** The answer to a request that goes no further; absent if its path is under {@link #root}. */
    Optional<Reply> turnAway(Request request, String path) {
        String host = request.getHeaders().get(HttpHeader.HOST);
        if (host == null || !hosts.contains(host)) {
            return refusal("tfp answers only under the address that it printed.");
        }
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (origin != null && !origin.equals("http://" + host)) {
            return refusal("tfp answers only its own page.");
        }
        if (startsWith(path, root())) {
            return Optional.empty();
        }
        if (startsWith(path + "/", root()) || tickets.removeIf(ticket -> startsWith(path, ticket))) {
            return Optional.of(Reply.redirect(root()));
        }
        return refusal("This address is incomplete or out of date. Start tfp again, or open the whole address that it"
                + " printed. Your work is saved.");
    }

    private static Optional<Reply> refusal(String why) {
        return Optional.of(Reply.text(403, why));
    }

    // In constant time, so that timing tells nothing of a secret.
    private static boolean startsWith(String path, String secret) {
        return path.length() >= secret.length()
                && MessageDigest.isEqual(path.substring(0, secret.length()).getBytes(UTF_8), secret.getBytes(UTF_8));
    }

    private static String secret() {
        byte[] bytes = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
