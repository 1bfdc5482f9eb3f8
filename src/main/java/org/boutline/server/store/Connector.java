package org.boutline.server.store;

import java.sql.Connection;
import java.sql.SQLException;

/** Opens a connection to the installation's database that belongs to no pool and no transaction. */
@FunctionalInterface
public interface Connector {
    Connection connect() throws SQLException;
}
