package org.boutline.server;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.database.DataFolder;
import org.boutline.server.database.EmbeddedDatabase;
import org.boutline.server.database.Schema;

/** A real PostgreSQL for the tests that start the server in their own process. */
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    private TempFolder folder;
    private EmbeddedDatabase database;

    @Override
    public Map<String, String> start() {
        try {
            folder = TempFolder.create();
            database = EmbeddedDatabase.start(new DataFolder(folder.path()));
            Schema.migrate(database.address());
            Map<String, String> settings = new HashMap<>(database.address().quarkusSettings());
            settings.put("quarkus.http.auth.session.encryption-key", Secrets.generate());
            return settings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {
        try {
            database.close();
            folder.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
