package org.boutline.server.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Passes connections on to a test's own server on loopback, or drops them all while it is cut. */
public final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private volatile boolean cut;

    Relay(int target) throws IOException {
        Thread.startVirtualThread(() -> {
            while (!door.isClosed()) {
                try {
                    Socket client = door.accept();
                    if (cut) {
                        client.close();
                    } else {
                        Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                        pass(client, server);
                        pass(server, client);
                    }
                } catch (IOException _) {
                    // The door was closed, or the client is gone.
                }
            }
        });
    }

    private void pass(Socket from, Socket to) throws IOException {
        open.add(from);
        from.setTcpNoDelay(true);
        Thread.startVirtualThread(() -> {
            try (from;
                    to) {
                from.getInputStream().transferTo(to.getOutputStream());
            } catch (IOException _) {
                // Either end may hang up.
            }
            open.remove(from);
        });
    }

    int port() {
        return door.getLocalPort();
    }

    public void cut() throws IOException {
        cut = true;
        for (Socket socket : open) {
            socket.close();
        }
    }

    public void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        door.close();
        cut();
    }
}
