package org.tfp.cli;

import org.tfp.cli.internal.console.Session;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Prints tab completion for bash and zsh: source <(tfp completion)")
final class CompletionCommand implements Runnable {
    private final Session session;

    CompletionCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        session.out().print(AutoComplete.bash("tfp", Main.withAllCommands(session)));
    }
}
