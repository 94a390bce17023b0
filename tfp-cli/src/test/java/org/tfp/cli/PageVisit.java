package org.tfp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.tfp.cli.internal.console.Session;

/** A {@code tfp serve} in this process, and the requests that the page makes to it. */
final class PageVisit {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Thread server;
    private final String address;
    private JsonNode work = JSON.nullNode();

    PageVisit(Path workFolder, Path... file) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Cli.strings(
                Stream.concat(Stream.of("serve", "--no-browser", "--work-folder", workFolder), Stream.of(file))
                        .toArray());
        server = new Thread(() -> Main.run(new Session(out, err, false, Duration.ZERO), words));
        server.setDaemon(true);
        server.start();
        while (!out.toString(UTF_8).contains("\n")) {
            server.join(10);
            if (!server.isAlive()) {
                throw new AssertionError("serve ended: " + err.toString(UTF_8));
            }
        }
        address = out.toString(UTF_8).lines().findFirst().orElseThrow();
    }

    JsonNode page() throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(address)));
    }

    JsonNode call(String action, String arguments) throws IOException, InterruptedException {
        return post(
                action, "", arguments.replace("$id", work.path("id").asText()).getBytes(UTF_8));
    }

    JsonNode upload(String role, Path file) throws IOException, InterruptedException {
        return post("upload", "&role=" + role + "&name=" + file.getFileName(), Files.readAllBytes(file));
    }

    Path workFile() {
        return Path.of(work.get("path").textValue());
    }

    void quit() throws IOException, InterruptedException {
        call("quit", "{}");
        server.join();
    }

    /** Waits for any run that the request starts. */
    private JsonNode post(String action, String query, byte[] body) throws IOException, InterruptedException {
        String open = "?work=" + work.path("id").asText() + "&serial="
                + work.path("serial").asText();
        JsonNode reply = send(HttpRequest.newBuilder(URI.create(address + "api/" + action + open + query))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
        while (reply.path("work").hasNonNull("job")) {
            Thread.sleep(10);
            String same = "?work=" + reply.at("/work/id").asText() + "&serial="
                    + work.path("serial").asText();
            reply = send(HttpRequest.newBuilder(URI.create(address + "api/state" + same))
                    .POST(HttpRequest.BodyPublishers.ofString("{}")));
        }
        work = reply.has("work") ? reply.get("work").deepCopy() : work;
        return reply;
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new AssertionError(
                    response.uri().getPath() + " gave " + response.statusCode() + ": " + response.body());
        }
        String type = response.headers().firstValue("Content-Type").orElse("");
        if (type.startsWith("application/json")) {
            return JSON.readTree(response.body());
        }
        ObjectNode other = JSON.createObjectNode();
        return other.put("type", type);
    }
}
