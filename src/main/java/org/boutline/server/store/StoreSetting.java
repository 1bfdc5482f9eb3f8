package org.boutline.server.store;

import java.util.Map;

/** The store that this process is told to use, and its keys to buckets. */
public final class StoreSetting {
    public static final String VARIABLE = "BOUTLINE_STORE";
    private static final String S3 = "BOUTLINE_S3_";
    private static final String OLD_S3 = "BOUTLINE_OLD_S3_";

    private final StoreAddress address;
    private final Map<String, String> environment;

    private StoreSetting(StoreAddress address, Map<String, String> environment) {
        this.address = address;
        this.environment = Map.copyOf(environment);
    }

    public static StoreSetting of(Map<String, String> environment) {
        return of(StoreAddress.parse(environment.getOrDefault(VARIABLE, ""), VARIABLE), environment);
    }

    /** Takes only the keys from the environment. */
    public static StoreSetting of(StoreAddress address, Map<String, String> environment) {
        return new StoreSetting(address, environment);
    }

    public StoreAddress address() {
        return address;
    }

    private boolean hasOldAccount() {
        return !environment.getOrDefault(OLD_S3 + "ENDPOINT", "").isBlank();
    }

    /** @param beingLeft whether a move is emptying it, in which case it may be with another provider */
    Medium open(StoreAddress where, boolean beingLeft) {
        return switch (where) {
            case StoreAddress.Folder folder -> new FolderMedium(folder.path());
            case StoreAddress.Bucket bucket ->
                new S3Medium(bucket, S3Account.of(environment, beingLeft && hasOldAccount() ? OLD_S3 : S3, bucket));
            case StoreAddress.Postgres _ -> throw new IllegalArgumentException("PostgreSQL keeps parts in their rows");
        };
    }
}
