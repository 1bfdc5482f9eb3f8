package org.boutline.server.store;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** S3Proxy as a process on loopback, which keeps each bucket as a folder. */
public final class S3Server implements AutoCloseable {
    public static final String ACCESS_KEY = "test-access-key";
    public static final String SECRET_KEY = "test-${secret}-key";

    private final Path buckets;
    private final Process process;
    private final int port;

    public S3Server(Path folder) throws IOException {
        buckets = Files.createDirectories(folder.resolve("buckets"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path settings = Files.writeString(folder.resolve("s3proxy.properties"), """
                s3proxy.endpoint=http://127.0.0.1:%d
                s3proxy.authorization=aws-v4
                s3proxy.identity=%s
                s3proxy.credential=%s
                jclouds.provider=filesystem-nio2
                jclouds.identity=none
                jclouds.credential=none
                jclouds.filesystem.basedir=%s
                """.formatted(
                        port, ACCESS_KEY, SECRET_KEY, buckets.toString().replace('\\', '/')));
        Path log = folder.resolve("s3proxy.log");
        process = SmallJvm.of("-jar", "target/tools/s3proxy.jar", "--properties", settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofMinutes(1))
                .ignoreException(ConnectException.class)
                .until(() -> {
                    if (!process.isAlive()) {
                        throw new AssertionError(Files.readString(log));
                    }
                    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
                        return probe.isConnected();
                    }
                });
    }

    /** A way to the server that a test can cut. */
    public Relay relay() throws IOException {
        return new Relay(port);
    }

    public static Map<String, String> environment(Relay relay) {
        return Map.of(
                "BOUTLINE_S3_ENDPOINT", "http://127.0.0.1:" + relay.port(),
                "BOUTLINE_S3_ACCESS_KEY", ACCESS_KEY,
                "BOUTLINE_S3_SECRET_KEY", SECRET_KEY);
    }

    public Path folderOf(String bucket) {
        return buckets.resolve(bucket);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
