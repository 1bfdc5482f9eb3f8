package org.boutline.server;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/**
 * An entity whose id the database gives. Entities refer to each other by id, so one that a service has returned can be
 * read anywhere; changing it there changes nothing stored.
 */
@MappedSuperclass
public abstract class Row extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public static <T> T get(Class<T> type, Object id) {
        return found(Panache.getEntityManager().find(type, id));
    }

    /** The row as it is now, locked until the transaction ends. */
    public static <T> T lock(Class<T> type, Object id) {
        T row = get(type, id);
        // Refreshing would otherwise undo what this transaction has changed.
        Panache.getEntityManager().flush();
        Panache.getEntityManager().refresh(row, LockModeType.PESSIMISTIC_WRITE);
        return row;
    }

    private static <T> T found(@Nullable T row) {
        if (row == null) {
            throw Refusal.notFound();
        }
        return row;
    }
}
