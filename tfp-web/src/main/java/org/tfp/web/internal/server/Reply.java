package org.tfp.web.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** An answer. Every one, even a refusal, carries the headers that confine the page. */
record Reply(int status, Map<String, String> headers, ByteBuffer body) {
    private static final Map<String, String> CONFINING = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "Cache-Control",
            "no-store",
            "Referrer-Policy",
            "no-referrer",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    static Reply of(int status, String type, byte[] body) {
        return new Reply(status, Map.of("Content-Type", type + "; charset=utf-8"), ByteBuffer.wrap(body));
    }

    static Reply text(int status, String message) {
        return of(status, "text/plain", message.getBytes(UTF_8));
    }

    static Reply redirect(String path) {
        return new Reply(303, Map.of("Location", path), ByteBuffer.allocate(0));
    }

    void send(Response response, Callback callback) {
        response.setStatus(status);
        HttpFields.Mutable fields = response.getHeaders();
        CONFINING.forEach(fields::put);
        headers.forEach(fields::put);
        response.write(true, body, callback);
    }
}
