package org.boutline.server.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.BucketVersioningStatus;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.utils.Md5Utils;

/** Objects in a bucket, by the few calls that every S3-compatible server has. */
final class S3Medium implements Medium {
    private static final int NOT_FOUND = 404;

    private final S3Client client;
    private final S3Account account;
    private final String bucket;
    private final String prefix;

    /** All that the library would otherwise look up, in files, variables or a metadata service, is given here. */
    S3Medium(StoreAddress.Bucket address, S3Account account) {
        this.account = account;
        bucket = address.name();
        prefix = address.prefix().isEmpty() ? "" : address.prefix() + "/";
        ProfileFile noProfiles = ProfileFile.builder()
                .content(InputStream.nullInputStream())
                .type(ProfileFile.Type.CONFIGURATION)
                .build();
        client = S3Client.builder()
                .endpointOverride(account.endpoint())
                .region(Region.of(account.region()))
                .credentialsProvider(StaticCredentialsProvider.create(
                        AwsBasicCredentials.create(account.accessKey(), account.secretKey())))
                .defaultsMode(DefaultsMode.STANDARD)
                .dualstackEnabled(false)
                .fipsEnabled(false)
                .forcePathStyle(true)
                .disableS3ExpressSessionAuth(true)
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false).expectContinueEnabled(false))
                .overrideConfiguration(all ->
                        all.defaultProfileFile(noProfiles).retryStrategy(AwsRetryStrategy.standardRetryStrategy()))
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(Duration.ofSeconds(3))
                        .socketTimeout(Duration.ofSeconds(20))
                        .proxyConfiguration(proxy -> proxy.useEnvironmentVariablesValues(false)))
                .build();
    }

    @Override
    public void prepare(String folder) throws IOException {
        if (call(() -> client.listObjectsV2(
                        list -> list.bucket(bucket).prefix(prefix + folder).maxKeys(1)))
                .isEmpty()) {
            require(() -> client.createBucket(create -> create.bucket(bucket)));
        }
        if (require(this::keepsVersions)) {
            throw new IOException("the bucket keeps earlier versions of its objects, so erasure would not erase."
                    + " Turn its versioning off, or choose another bucket");
        }
    }

    /** Not every server has versions, and not every key may ask. */
    private boolean keepsVersions() {
        try {
            return client.getBucketVersioning(get -> get.bucket(bucket)).status() == BucketVersioningStatus.ENABLED;
        } catch (S3Exception _) {
            return false;
        }
    }

    @Override
    public void put(String name, byte[] bytes) throws IOException {
        require(() -> client.putObject(
                put -> put.bucket(bucket).key(prefix + name).contentMD5(Md5Utils.md5AsBase64(bytes)),
                RequestBody.fromContentProvider(
                        () -> new ByteArrayInputStream(bytes), bytes.length, "application/octet-stream")));
    }

    @Override
    public void replace(String name, byte[] bytes) throws IOException {
        put(name, bytes);
    }

    @Override
    public Optional<byte[]> get(String name) throws IOException {
        return call(() -> client.getObjectAsBytes(get -> get.bucket(bucket).key(prefix + name))
                .asByteArrayUnsafe());
    }

    @Override
    public void delete(String name) throws IOException {
        var _ = call(() -> client.deleteObject(delete -> delete.bucket(bucket).key(prefix + name)));
    }

    @Override
    public void list(String folder, Consumer<String> names) throws IOException {
        require(() -> {
            client.listObjectsV2Paginator(list -> list.bucket(bucket).prefix(prefix + folder + "/"))
                    .contents()
                    .forEach(object -> names.accept(object.key().substring(prefix.length())));
            return true;
        });
    }

    @Override
    public void close() {
        client.close();
    }

    private <T> T require(Supplier<T> request) throws IOException {
        return call(request).orElseThrow(() -> new IOException(account.endpoint() + " has no such bucket"));
    }

    /** Empty if the bucket or the object does not exist. A server's own words may quote a key, so only its code is told. */
    private <T> Optional<T> call(Supplier<T> request) throws IOException {
        try {
            return Optional.of(request.get());
        } catch (S3Exception e) {
            if (e.statusCode() == NOT_FOUND) {
                return Optional.empty();
            }
            String answer = account.endpoint() + " answered " + e.statusCode() + code(e);
            if (e.statusCode() >= 500 || e.isThrottlingException()) {
                throw new Unreachable(answer, new IOException(answer));
            }
            throw new IOException(answer + ". Check " + account.variables());
        } catch (SdkException | UncheckedIOException e) {
            throw new Unreachable(account.endpoint() + " does not answer (" + root(e) + ")", e);
        }
    }

    private static String code(S3Exception failure) {
        String code = failure.awsErrorDetails() == null
                ? null
                : failure.awsErrorDetails().errorCode();
        return code != null && code.matches("[A-Za-z]{1,40}") ? " " + code : "";
    }

    private static String root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null ? root(cause) : Store.describe(failure);
    }
}
