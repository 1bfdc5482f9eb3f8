package org.boutline.server.blob;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.sql.DriverManager;
import org.boutline.server.store.Connector;
import org.boutline.server.store.StoreSetting;
import org.boutline.server.store.Stores;
import org.eclipse.microprofile.config.Config;

/** Gives the server its stores. Their setting stays out of Quarkus's configuration, which would expand a key's text. */
@Singleton
class StoreProducer {
    @Produces
    @Singleton
    Connector connector(Config config) {
        String url = config.getValue("quarkus.datasource.jdbc.url", String.class);
        String user = config.getOptionalValue("quarkus.datasource.username", String.class)
                .orElse(null);
        String password = config.getOptionalValue("quarkus.datasource.password", String.class)
                .orElse(null);
        return () -> DriverManager.getConnection(url, user, password);
    }

    @Produces
    @ApplicationScoped
    Stores stores(Connector database) {
        return new Stores(database, StoreSetting.of(System.getenv()));
    }

    void close(@Disposes Stores stores) {
        stores.close();
    }
}
