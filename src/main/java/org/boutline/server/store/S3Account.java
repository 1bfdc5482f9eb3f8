package org.boutline.server.store;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.boutline.core.BadInputException;

/**
 * An S3 server, and the keys to it.
 *
 * @param prefix what the names of its variables start with
 */
record S3Account(String prefix, URI endpoint, String region, String accessKey, String secretKey) {
    static S3Account of(Map<String, String> environment, String prefix, StoreAddress.Bucket bucket) {
        UnaryOperator<String> needed = name -> {
            String value = environment.getOrDefault(prefix + name, "").strip();
            if (value.isEmpty()) {
                throw new BadInputException("The store " + bucket + " needs " + prefix + name + ". Set " + prefix
                        + "ENDPOINT, " + prefix + "ACCESS_KEY and " + prefix + "SECRET_KEY.");
            }
            return value;
        };
        URI endpoint = endpoint(prefix + "ENDPOINT", needed.apply("ENDPOINT"));
        String region = environment.getOrDefault(prefix + "REGION", "").strip();
        if (!region.matches("[A-Za-z0-9-]{0,63}")) {
            throw new BadInputException(prefix + "REGION is no region. Write one like eu-central-1.");
        }
        String accessKey = needed.apply("ACCESS_KEY");
        if (!accessKey.matches("\\p{Graph}+")) {
            throw new BadInputException(prefix + "ACCESS_KEY holds a space or an unusual character. Copy it again.");
        }
        return new S3Account(
                prefix, endpoint, region.isEmpty() ? "us-east-1" : region, accessKey, needed.apply("SECRET_KEY"));
    }

    /** The value is not quoted, since a wrong one may hold a key. */
    private static URI endpoint(String variable, String text) {
        BadInputException refusal = new BadInputException(variable
                + " must be the server's address alone, like https://s3.eu-central-1.amazonaws.com,"
                + " with no keys and no bucket.");
        try {
            URI uri = new URI(text.replaceAll("/+$", ""));
            if (!text.matches("https?://[^@/?#]+/*") || uri.getHost() == null) {
                throw refusal;
            }
            return uri;
        } catch (URISyntaxException _) {
            throw refusal;
        }
    }

    String variables() {
        return "%1$sENDPOINT, %1$sREGION, %1$sACCESS_KEY and %1$sSECRET_KEY".formatted(prefix);
    }

    @Override
    public String toString() {
        return endpoint.toString();
    }
}
