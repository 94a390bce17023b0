package org.tfp.web.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tfp.web.internal.desk.Desk;

/** Each guard refuses, beside the request that it lets through. Every request goes to the test's own server. */
class GuardsTest extends ServerTestBase {
    @Test
    void listensOnLoopbackOnly() throws IOException {
        assertThat(server.listensOn().getAddress().getHostAddress()).isEqualTo("127.0.0.1");
    }

    @Test
    void needsThisServersToken() throws IOException {
        String old = root();
        restart();

        assertThat(send("GET " + root(), host())).startsWith("HTTP/1.1 200");
        for (String line :
                List.of("GET /", "GET /main.js", "POST /api/state", "GET " + old, "POST " + old + "api/example")) {
            assertThat(send(line, host())).as(line).startsWith("HTTP/1.1 403").doesNotContain(root());
        }
        assertThat(workFolder()).isEmptyDirectory();
    }

    @Test
    void theTicketLeadsToThePageOnce() throws IOException {
        String line =
                "GET " + URI.create(PageServer.ticketAddress(server.address())).getPath();

        assertThat(send(line, host())).startsWith("HTTP/1.1 303").contains("Location: " + root());
        assertThat(send(line, host())).startsWith("HTTP/1.1 403").doesNotContain(root());
    }

    @Test
    void needsItsOwnHostHeader() throws IOException {
        assertThat(send("GET " + root(), "Host: localhost:" + port())).startsWith("HTTP/1.1 200");
        for (String host : List.of("other.invalid:" + port(), "localhost.other.invalid:" + port(), "127.0.0.1")) {
            assertThat(send("GET " + root(), "Host: " + host)).as(host).startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void refusesAnotherOriginHeader() throws IOException {
        String line = "POST " + root() + "api/example";
        for (String origin :
                List.of("http://other.invalid", "null", "http://127.0.0.1", "https://127.0.0.1:" + port())) {
            assertThat(send(line, host(), "Origin: " + origin)).as(origin).startsWith("HTTP/1.1 403");
        }
        assertThat(workFolder()).isEmptyDirectory();
        assertThat(send(line, host(), "Origin: http://127.0.0.1:" + port())).startsWith("HTTP/1.1 200");
    }

    @Test
    void aLinkChangesNothing() throws IOException {
        assertThat(send("GET " + root() + "api/example", host())).startsWith("HTTP/1.1 405");
        assertThat(workFolder()).isEmptyDirectory();
    }

    @Test
    void everyAnswerConfinesThePage() throws IOException {
        for (String line : List.of("GET " + root(), "GET /", "POST " + root() + "api/state", "GET /%zz")) {
            assertThat(send(line, host()))
                    .as(line)
                    .contains(
                            "Content-Security-Policy: default-src 'none'; script-src 'self'", "frame-ancestors 'none'")
                    .contains("Cache-Control: no-store", "Referrer-Policy: no-referrer", "nosniff")
                    .doesNotContain("unsafe-", "Access-Control-Allow", "Jetty");
        }
    }

    @Test
    void refusesAnOversizeUploadBeforeItsFirstByte() throws IOException {
        String length = "Content-Length: " + (Desk.MOST_FILE_BYTES + 1);

        assertThat(send("POST " + root() + "api/upload?role=class", host(), length))
                .startsWith("HTTP/1.1 413")
                .contains("32 MB");
    }

    @Test
    void refusesAnOversizeBodyOfNoDeclaredLength() throws IOException {
        int size = (1 << 20) + 1;
        String head = "POST " + root() + "api/state HTTP/1.1\r\n" + host()
                + "\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n";

        assertThat(exchange(head + Integer.toHexString(size) + "\r\n" + " ".repeat(size) + "\r\n0\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void servesOnlyThePagesOwnFiles() throws IOException {
        assertThat(send("GET " + root() + "core/dom.js", host())).startsWith("HTTP/1.1 200");
        for (String name :
                List.of("../page/main.js", "%2e%2e/page/main.js", "../example/roster.csv", "core/", "no.js")) {
            assertThat(send("GET " + root() + name, host())).as(name).startsWith("HTTP/1.1 40");
        }
    }

    @Test
    void opensNoPathThatARequestNames() throws Exception {
        Path table = Files.writeString(temporary.resolve("teams.csv"), "person,team\nA,Red\nB,Red\n");
        String path = table.toString().replace('\\', '/');
        assertThat(upload("class", path, FOUR).get("survey").textValue()).isEqualTo("teams.csv");
        String saved = export("work")
                .replace("[\"team-size\",\"2\"]", "[\"team-size\",\"2\"],[\"rule\",\"lock " + path + "\"]");

        assertThat(refusal(
                        "settings",
                        "{'add':[{'setting':'rule','value':'lock " + path + "'}],'remove':[],'mustRead':true}"))
                .contains("no file");
        assertThat(upload("class", "work.tfp", saved)
                        .at("/reading/question/text")
                        .textValue())
                .contains("no file");
        assertThat(refusal("open", "{'id':'" + path + "'}")).contains("no longer there");
        assertThat(refusal("delete", "{'id':'" + path + "'}")).contains("no longer there");
        assertThat(table).content().startsWith("person,team");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it reads POSIX permissions")
    void savedWorkIsItsOwnersAloneAndCanBeDeleted() throws Exception {
        String id = upload("class", "four.csv", FOUR).get("id").textValue();
        finished("solve", "{}");

        assertThat(rights(workFolder())).isEqualTo("rwx------");
        try (Stream<Path> files = Files.list(workFolder())) {
            assertThat(files.toList()).hasSize(3).allSatisfy(file -> assertThat(rights(file))
                    .isEqualTo("rw-------"));
        }
        assertThat(call("delete", "{'id':'" + id + "'}").isNull()).isTrue();
        assertThat(workFolder()).isEmptyDirectory();
    }

    @Test
    void malformedCallsGetAPlainRefusal() throws Exception {
        upload("class", "four.csv", FOUR);
        for (String body : List.of("", "{", "[]", "{\"alpha\":2,\"seconds\":1}")) {
            HttpResponse<String> response = post("aim", "", body);
            assertThat(response.statusCode()).as(body).isEqualTo(400);
            assertThat(response.body()).doesNotContain("Exception");
        }
    }

    private static String rights(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private String root() {
        return URI.create(server.address()).getPath();
    }

    private int port() {
        return URI.create(server.address()).getPort();
    }

    private String host() {
        return "Host: 127.0.0.1:" + port();
    }

    // By hand, since Java's client will not set Host or send a length without a body.
    private String send(String line, String... headers) throws IOException {
        return exchange(line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n");
    }

    private String exchange(String request) throws IOException {
        try (Socket socket = new Socket(server.listensOn().getAddress(), port())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
