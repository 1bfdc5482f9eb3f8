package org.boutline.server.access.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
    private final ClientAddresses addresses =
            new ClientAddresses(Optional.of(List.of("10.0.0.0/8", "192.0.2.1:443", "[2001:db8::1]", "localhost")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   203.0.113.9 | 198.51.100.1                        | 203.0.113.9
   10.0.0.1    | 198.51.100.1, 203.0.113.9           | 203.0.113.9
   10.0.0.1    | 198.51.100.1; 203.0.113.9           | 203.0.113.9
   10.0.0.1    | 10.0.0.7, 203.0.113.9:5050, 192.0.2.1 | 203.0.113.9
   2001:db8::1 | made up, [2001:db8::9]:80           | 2001:db8::9
   127.0.0.1   | 198.51.100.1, unknown, 10.1.1.1     | unknown
   10.0.0.1    | 10.0.0.2                            | 10.0.0.2
   """)
    void theClientIsTheLastHopThatIsNoTrustedProxy(String peer, String headers, String client) {
        assertThat(addresses.of(peer, List.of(headers.split(";")))).isEqualTo(client);
    }

    @Test
    void withoutTrustedProxiesTheHeaderCountsForNothing() {
        assertThat(new ClientAddresses(Optional.empty()).of("127.0.0.1", List.of("203.0.113.9")))
                .isEqualTo("127.0.0.1");
    }
}
