package org.tfp.web.internal.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.tfp.io.LoginColumnException;
import org.tfp.io.OutputException;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.mip.BackendUnavailableException;
import org.tfp.problem.InvalidProblemException;
import org.tfp.web.internal.desk.Desk;
import org.tfp.web.internal.desk.Refused;
import org.tfp.web.internal.desk.Workbench;
import org.tfp.web.internal.view.DeskView;

/** Takes a request past the gate to a file of the page or to an action, and words whatever goes wrong. */
final class Routes extends Handler.Abstract {
    private static final String API = "api/";
    private static final int MOST_CALL_BYTES = 1 << 20;
    private static final int LONGEST_NAME = 200;

    private final ObjectMapper json = new ObjectMapper();
    private final ObjectWriter views;
    private final Gate gate;
    private final Desk desk;
    private final Function<Work, String> arguments;
    private final Runnable quit;
    private final Rehearsal rehearsal;

    Routes(Gate gate, Desk desk, Function<Work, String> arguments, Runnable quit) {
        this.gate = gate;
        this.desk = desk;
        this.arguments = arguments;
        this.quit = quit;
        rehearsal = new Rehearsal(json, arguments);
        // Jackson would otherwise work out how to write an edit's cost during the first edit.
        views = json.writerFor(DeskView.class);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
        Optional<Reply> turnedAway = gate.turnAway(request, path);
        if (turnedAway.isPresent()) {
            turnedAway.get().send(response, callback);
            return true;
        }
        String name = path.substring(gate.root().length());
        if (name.equals(API + "quit") && request.getMethod().equals("POST")) {
            quit(request, response, callback);
        } else {
            worded(request, name).send(response, callback);
        }
        return true;
    }

    private void quit(Request request, Response response, Callback callback) {
        try {
            if (parameter(Request.extractQueryParameters(request), "anyway").isEmpty()) {
                desk.flush();
            }
            Reply.text(200, "null").send(response, Callback.from(callback, quit));
        } catch (Refused e) {
            Reply.text(422, String.valueOf(e.getMessage())).send(response, callback);
        }
    }

    private Reply worded(Request request, String name) {
        try {
            return route(request, name);
        } catch (InputException e) {
            return Reply.text(422, e.problem());
        } catch (LoginColumnException e) {
            return Reply.text(422, e.getMessage() + ". Choose the column that does, or add a roster in step 1.");
        } catch (Refused | OutputException | InvalidProblemException | BackendUnavailableException e) {
            return Reply.text(422, String.valueOf(e.getMessage()));
        } catch (Call.Malformed e) {
            return Reply.text(400, String.valueOf(e.getMessage()));
        } catch (JsonProcessingException e) {
            return Reply.text(400, "The request is not valid JSON.");
        } catch (IOException e) {
            return Reply.text(500, "A file could not be read or written: " + e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            return Reply.text(500, "Something went wrong inside tfp (" + e + "). Your work is as it was.");
        }
    }

    private Reply route(Request request, String name) throws IOException {
        String method = name.startsWith(API) ? "POST" : "GET";
        if (!request.getMethod().equals(method)) {
            return Reply.text(405, "This address takes only " + method + ".");
        }
        if (name.equals(API + "ticket")) {
            return Reply.text(200, gate.ticketAddress());
        }
        return name.startsWith(API) ? act(request, name.substring(API.length())) : PageFiles.named(name);
    }

    private Reply act(Request request, String action) throws IOException {
        boolean upload = action.equals("upload");
        int most = upload ? Desk.MOST_FILE_BYTES : MOST_CALL_BYTES;
        // A declared length is refused before a byte is read; an undeclared one, at the first byte too many.
        byte[] body = request.getLength() > most
                ? null
                : Content.Source.asInputStream(request).readNBytes(most + 1);
        if (body == null || body.length > most) {
            return Reply.text(413, "That is over the limit of " + (most >> 20) + " MB.");
        }
        Fields query = Request.extractQueryParameters(request);
        Actions actions = new Actions(desk, parameter(query, "work"));
        Optional<Workbench> shown;
        if (upload) {
            shown = Optional.of(
                    actions.upload(parameter(query, "role"), InputFile.of(shown(parameter(query, "name")), body)));
        } else {
            Call call = new Call(json.readTree(body));
            Optional<Object> answer = actions.ask(action, call);
            if (answer.isPresent()) {
                return reply(json.writeValueAsBytes(answer.get()));
            }
            shown = actions.take(action, call);
        }
        String known = parameter(query, "serial");
        long serial = known.matches("\\d{1,18}") ? Long.parseLong(known) : 0;
        Reply view = reply(views.writeValueAsBytes(DeskView.of(shown, serial, arguments)));
        shown.filter(bench -> action.equals("state") || action.equals("open")).ifPresent(rehearsal::whileIdle);
        return view;
    }

    private static Reply reply(byte[] answer) {
        return Reply.of(200, "application/json", answer);
    }

    private static String parameter(Fields query, String name) {
        return Objects.requireNonNullElse(query.getValue(name), "");
    }

    private static String shown(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return last.isBlank() ? "upload" : last.substring(Math.max(0, last.length() - LONGEST_NAME));
    }
}
