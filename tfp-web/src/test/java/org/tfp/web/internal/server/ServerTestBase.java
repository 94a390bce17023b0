package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.web.internal.store.WorkFolder;

/** A server of the test's own, on a free port with an empty folder, and the calls that the page makes to it. */
abstract class ServerTestBase {
    /** In pairs, AC and BD total 32, but then A and B would each gain 2 together. AB and CD total 20 and are stable. */
    static final String FOUR = "id,A,B,C,D\nA,,10,8,0\nB,10,,0,8\nC,8,0,,0\nD,0,8,0,\n";

    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path temporary;

    PageServer server;

    private String id = "";

    @BeforeEach
    void startServer() throws IOException {
        server = another(Optional.empty());
    }

    @AfterEach
    void stopServer() throws IOException {
        server.close();
    }

    Path workFolder() {
        return temporary.resolve("work");
    }

    PageServer another(Optional<Path> file) throws IOException {
        return PageServer.start(
                0, new WorkFolder(workFolder()), file, work -> work.survey().name());
    }

    void restart() throws IOException {
        server.close();
        startServer();
    }

    HttpResponse<String> post(String action, String query, String body) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(server.address() + "api/" + action + "?work=" + id + query))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** The arguments are JSON with single quotes. Gives the work, or the answer to a question. */
    JsonNode call(String action, String arguments) throws IOException, InterruptedException {
        return accepted(post(action, "", arguments.replace('\'', '"')));
    }

    String refusal(String action, String arguments) throws IOException, InterruptedException {
        HttpResponse<String> response = post(action, "", arguments.replace('\'', '"'));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(422);
        return response.body();
    }

    HttpResponse<String> offer(String role, String name, String content) throws IOException, InterruptedException {
        return post("upload", "&role=" + role + "&name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), content);
    }

    JsonNode upload(String role, String name, String content) throws IOException, InterruptedException {
        return accepted(offer(role, name, content));
    }

    JsonNode set(String setting, String value) throws IOException, InterruptedException {
        return call(
                "settings",
                "{'add':[{'setting':'" + setting + "','value':'" + value + "'}],'remove':[],'mustRead':true}");
    }

    /** The work once the run that the action starts has ended. */
    JsonNode finished(String action, String arguments) throws IOException, InterruptedException {
        JsonNode work = call(action, arguments);
        while (work.hasNonNull("job")) {
            Thread.sleep(10);
            work = call("state", "{}");
        }
        assertThat(work.get("failure").textValue()).isNull();
        return work;
    }

    String export(String form) throws IOException, InterruptedException {
        return call("export", "{'form':'" + form + "','loginColumn':'','course':'BIO1'}")
                .get("text")
                .textValue();
    }

    /** Each team as its sorted names run together, such as "AC". */
    static List<String> teams(JsonNode owner) {
        return owner.at("/board/teams")
                .valueStream()
                .map(team -> String.join(
                        "",
                        team.get("members").findValuesAsText("name").stream()
                                .sorted()
                                .toList()))
                .sorted()
                .toList();
    }

    static boolean isProven(JsonNode work) {
        return work.at("/proof/status").asText().equals("optimal");
    }

    private JsonNode accepted(HttpResponse<String> response) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        JsonNode answer = JSON.readTree(response.body());
        if (!answer.has("work")) {
            return answer;
        }
        id = answer.at("/work/id").asText();
        return answer.get("work");
    }
}
