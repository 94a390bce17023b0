package org.tfp.web.internal.server;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.net.URLConnection;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.tfp.io.Work;
import org.tfp.web.internal.desk.Desk;
import org.tfp.web.internal.store.WorkFolder;

/** The page's server, on the loopback address only. */
public final class PageServer implements AutoCloseable {
    private static final int MOST_THREADS = 24;
    private static final int LONGEST_WAIT_MILLIS = 10_000;

    private final Server jetty = new Server(new QueuedThreadPool(MOST_THREADS, 4));
    private final CountDownLatch quit = new CountDownLatch(1);
    private final ServerSocketChannel socket;
    private final Gate gate;
    private final Desk desk;

    private PageServer(ServerSocketChannel socket, WorkFolder folder) {
        this.socket = socket;
        gate = new Gate(socket.socket().getLocalPort());
        desk = new Desk(folder, gate.address());
    }

    /**
     * Starts serving.
     *
     * @param port 0 for a free one
     * @param file a survey or a saved work to open; without it, the latest work in the folder
     * @param arguments words a work as the arguments of a command, which only the command line can
     */
    public static PageServer start(int port, WorkFolder folder, Optional<Path> file, Function<Work, String> arguments)
            throws IOException {
        ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.INET);
        boolean started = false;
        try {
            // So that a restart can take its port again at once. On Windows the option would let others share it.
            socket.setOption(
                    StandardSocketOptions.SO_REUSEADDR,
                    !System.getProperty("os.name", "").startsWith("Windows"));
            socket.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
            PageServer server = new PageServer(socket, folder);
            server.serve(file, arguments);
            started = true;
            return server;
        } finally {
            if (!started) {
                socket.close();
            }
        }
    }

    /** The page's address, with its token. */
    public String address() {
        return gate.address();
    }

    /** An address that leads to the page once, to start a browser with. */
    public String ticketAddress() {
        return gate.ticketAddress();
    }

    /** Such an address from a server that another process runs, given its own. */
    public static String ticketAddress(String address) throws IOException {
        URLConnection connection = URI.create(address + "api/ticket").toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(LONGEST_WAIT_MILLIS);
        connection.setDoOutput(true);
        connection.getOutputStream().close();
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Waits a while for the page to ask the server to quit, and tells whether it has. */
    public boolean awaitQuit(long millis) throws InterruptedException {
        return quit.await(millis, TimeUnit.MILLISECONDS);
    }

    /**
     * Tries once more to save any change that is not on the disk. Call it before closing.
     *
     * @return what to tell the user, if the work is not in the file that was opened
     * @throws org.tfp.web.internal.desk.Refused if it can be saved nowhere
     */
    public Optional<String> flush() {
        desk.flush();
        return desk.benches().stream()
                .flatMap(bench -> bench.standing().file().whyMoved().stream())
                .reduce((one, other) -> one + " " + other);
    }

    InetSocketAddress listensOn() throws IOException {
        return (InetSocketAddress) socket.getLocalAddress();
    }

    @Override
    public void close() throws IOException {
        desk.close();
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IOException("the server did not stop", e);
        }
    }

    private void serve(Optional<Path> file, Function<Work, String> arguments) throws IOException {
        if (file.isPresent()) {
            desk.open(file.get());
        } else {
            desk.resume();
        }
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.open(socket);
        jetty.addConnector(connector);
        jetty.setHandler(new Routes(gate, desk, arguments, quit::countDown));
        jetty.setErrorHandler((request, response, callback) -> {
            Reply.text(response.getStatus(), "The request could not be understood.")
                    .send(response, callback);
            return true;
        });
        try {
            jetty.start();
        } catch (Exception e) {
            close();
            throw new IOException("the server did not start: " + e.getMessage(), e);
        }
    }
}
