package org.boutline.core.method.catalog;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Method;
import org.boutline.core.method.Task;
import org.boutline.core.study.Activity;
import org.jspecify.annotations.Nullable;

/**
 * A model as bytes: three gzipped lines of JSON: a header, the task, and the method's own record. The file names no Java class,
 * so loading one cannot run code.
 */
public final class ModelFile {
    private static final String FORMAT = "boutline-model";
    private static final int LATEST_VERSION = 2;
    private static final long MOST_UNPACKED_BYTES = 128L << 20;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(MOST_UNPACKED_BYTES)
                            .build())
                    .build())
            .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .registerModule(new SimpleModule()
                    .addDeserializer(Activity.class, new StdDelegatingDeserializer<>(new StoredClass.Reader())))
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    private ModelFile() {}

    private record Header(String format, int version, String method) {}

    /** A model's class has no parent, so a file has only these of an {@link Activity}. */
    private record StoredClass(
            String name,
            String layer,
            Activity.@Nullable State state,
            @Nullable String group) {
        private static final class Reader extends StdConverter<StoredClass, Activity> {
            @Override
            public Activity convert(StoredClass stored) {
                return new Activity(stored.name, stored.layer, stored.state, stored.group);
            }
        }
    }

    public static byte[] write(TrainedModel trained) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            for (Object value : List.of(
                    new Header(FORMAT, trained.model().formatVersion(trained.task()), trained.method()),
                    trained.task(),
                    trained.model())) {
                out.write(JSON.writeValueAsBytes(value));
                out.write('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Loads a model.
     *
     * @throws BadInputException if the bytes are not a model that this version can read
     */
    public static TrainedModel read(byte[] bytes) {
        try (JsonParser parser = JSON.createParser(new GZIPInputStream(new ByteArrayInputStream(bytes)))) {
            Header header = next(parser, Header.class);
            if (!FORMAT.equals(header.format())) {
                throw unreadable();
            }
            if (header.version() < 1 || header.version() > LATEST_VERSION) {
                throw new BadInputException(
                        "This model has format version %d, and this Boutline reads versions 1 to %d. Load it in the version that saved it, or train it again."
                                .formatted(header.version(), LATEST_VERSION));
            }
            Method method = Methods.byId(header.method());
            return new TrainedModel(
                    method.id(), next(parser, Task.class), next(parser, method.modelType(header.version())));
        } catch (IOException _) {
            throw unreadable();
        }
    }

    private static <T> T next(JsonParser parser, Class<T> type) throws IOException {
        T value = JSON.readValue(parser, type);
        if (value == null) {
            throw unreadable();
        }
        return value;
    }

    private static BadInputException unreadable() {
        return new BadInputException("This file is not a Boutline model, or it is damaged. Download the model again.");
    }
}
