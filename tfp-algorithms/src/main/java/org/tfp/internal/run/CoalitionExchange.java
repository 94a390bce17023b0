package org.tfp.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Passes the coalitions that one search finds to all the others. A slow reader gets only the latest. */
public final class CoalitionExchange {
    private static final int MOST_WAITING = 64;

    private final List<Port> ports = new CopyOnWriteArrayList<>();

    public Port port() {
        Port port = new Port();
        ports.add(port);
        return port;
    }

    /** One search's end of the exchange. */
    public final class Port {
        private final Deque<int[]> waiting = new ArrayDeque<>();

        /** The array must not be changed afterwards. */
        public void publish(int[] coalition) {
            for (Port port : ports) {
                if (port != this) {
                    port.receive(coalition);
                }
            }
        }

        public synchronized void collect(Consumer<int[]> reader) {
            while (!waiting.isEmpty()) {
                reader.accept(waiting.removeFirst());
            }
        }

        private synchronized void receive(int[] coalition) {
            if (waiting.size() == MOST_WAITING) {
                waiting.removeFirst();
            }
            waiting.addLast(coalition);
        }
    }
}
