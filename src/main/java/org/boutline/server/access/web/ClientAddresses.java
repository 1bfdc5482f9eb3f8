package org.boutline.server.access.web;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Tells where a request comes from. Each proxy appends its own client to X-Forwarded-For, and all before that is the
 * client's own claim. So the answer is the last address that is no trusted proxy, where Quarkus would give the first.
 */
@ApplicationScoped
public class ClientAddresses {
    private final List<String> proxies;

    /** @param proxies addresses, networks or host names, as Quarkus takes them */
    @Inject
    ClientAddresses(@ConfigProperty(name = "quarkus.http.proxy.trusted-proxies") Optional<List<String>> proxies) {
        this.proxies = proxies.orElse(List.of()).stream()
                .map(ClientAddresses::withoutPort)
                .toList();
    }

    /** Of the request that this thread is answering. */
    public String current() {
        return of(CDI.current()
                .select(CurrentVertxRequest.class)
                .get()
                .getCurrent()
                .request());
    }

    /** May look up the proxies' names, so it must not run on the event loop. */
    String of(HttpServerRequest request) {
        return of(
                request.connection().remoteAddress().hostAddress(),
                request.headers().getAll("X-Forwarded-For"));
    }

    String of(String peer, List<String> forwardedFor) {
        List<String> hops = forwardedFor.stream()
                .flatMap(header -> Stream.of(header.split(",")))
                .map(ClientAddresses::withoutPort)
                .toList();
        String client = peer;
        for (int i = hops.size() - 1; i >= 0 && isTrusted(client); i--) {
            client = hops.get(i);
        }
        return client;
    }

    private boolean isTrusted(String hop) {
        InetAddress address = Inet.parseInetAddress(hop);
        return address != null && proxies.stream().anyMatch(proxy -> covers(proxy, address));
    }

    private static boolean covers(String proxy, InetAddress address) {
        CidrAddress network = Inet.parseCidrAddress(proxy);
        try {
            return network != null
                    ? network.matches(address)
                    : List.of(InetAddress.getAllByName(proxy)).contains(address);
        } catch (UnknownHostException _) {
            return false;
        }
    }

    private static String withoutPort(String address) {
        return address.strip().replaceFirst("^\\[(.*)](?::\\d+)?$|^([^:]*):\\d+$", "$1$2");
    }
}
