package org.boutline.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.boutline.core.BadInputException;
import org.boutline.server.mail.MailServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The server. */
@Command(name = "serve", description = "Run the server, with a worker inside.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    DatabaseOptions database = new DatabaseOptions();

    @Option(names = "--demo", description = "Add a simulated study, and train on it.")
    boolean demo;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "${env:BOUTLINE_PORT:-8080}",
            description = "Default: ${DEFAULT-VALUE}.")
    int port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "${env:BOUTLINE_HOST:-127.0.0.1}",
            description = "The address to listen on (default: ${DEFAULT-VALUE}, this computer alone).")
    String host = "";

    @Option(names = "--no-worker", description = "Leave all jobs to separate workers.")
    boolean noWorker;

    @Override
    public Integer call() throws IOException, SQLException {
        requireFreePort();
        // A wrong setting is refused here, in plain words, before anything starts.
        var _ = MailServer.of(System.getenv());
        Map<String, String> settings = new HashMap<>(WebSettings.of(System.getenv(), host, port));
        settings.put(
                "quarkus.http.auth.session.encryption-key", database.folder().sessionKey());
        settings.put("boutline.command", "serve");
        settings.put("boutline.demo", Boolean.toString(demo));
        settings.put("boutline.worker", Boolean.toString(!noWorker));
        DatabaseOptions.Access access = database.own();
        settings.put(
                "boutline.storage",
                access.owned() == null
                        ? access.address().toString()
                        : database.folder().root().toString());
        return Launch.run(access, settings);
    }

    private void requireFreePort() {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("Cannot listen on " + host + ", port " + port + " (" + e.getMessage()
                    + "). Choose another with --port.");
        }
    }
}
