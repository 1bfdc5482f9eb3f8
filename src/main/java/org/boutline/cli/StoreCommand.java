package org.boutline.cli;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.boutline.core.Progress;
import org.boutline.server.database.Schema;
import org.boutline.server.database.StoreAdministration;
import org.boutline.server.store.StoreAddress;
import org.boutline.server.store.StoreSetting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Moves, checks and claims the store. */
@Command(name = "store", description = "Move or check the store of originals, images and models.")
final class StoreCommand {
    @Command(name = "move", description = "Move all stored files to another store. If it is cut off, run it again.")
    int move(
            @Mixin DatabaseOptions database,
            @Parameters(paramLabel = "STORE", description = "postgres, a folder's full path, or s3://bucket/prefix.")
                    String target)
            throws IOException, SQLException {
        StoreAddress address = StoreAddress.parse(target.isBlank() ? "?" : target, "The place to move to");
        return with(database, StoreSetting.of(address, System.getenv()), store -> {
            Progress progress = Console.progress();
            try {
                store.move(progress);
            } finally {
                progress.report(1, "");
            }
            System.out.println("The files are in " + address + ". From now on, start the server and every worker with "
                    + StoreSetting.VARIABLE + "=" + address);
            return sweep(store) ? 0 : 1;
        });
    }

    @Command(name = "check", description = "Read every stored file, and list any damage. The server may keep running.")
    int check(
            @Mixin DatabaseOptions database,
            @Option(
                            names = "--collect",
                            description = "Delete this installation's objects that its database does not know.")
                    boolean collect)
            throws IOException, SQLException {
        StoreSetting setting = StoreSetting.of(System.getenv());
        return with(database, setting, store -> {
            store.confirm().ifPresent(System.err::println);
            Progress progress = Console.progress();
            AtomicLong damaged = new AtomicLong();
            long sound = store.readAll(
                    damage -> {
                        damaged.incrementAndGet();
                        System.err.println(damage);
                    },
                    progress);
            progress.report(1, "");
            long strays = store.strays(collect);
            boolean swept = !collect || sweep(store);
            print(store.status(), sound, damaged.get());
            if (strays > 0) {
                System.out.println("Objects that the database does not know: " + strays
                        + (collect
                                ? ", collected"
                                : ". If the database is the latest, delete them with: boutline store check --collect"));
            }
            return damaged.get() == 0 && swept ? 0 : 1;
        });
    }

    @Command(
            name = "claim",
            description = "After the database or the store was moved by hand, bind them together again."
                    + " Any other copy of the database then loses the store.")
    int claim(@Mixin DatabaseOptions database) throws IOException, SQLException {
        StoreSetting setting = StoreSetting.of(System.getenv());
        return with(database, setting, store -> {
            store.claim();
            System.out.println("This database now owns its files in " + setting.address()
                    + ". To see that all are there, run: boutline store check");
            return 0;
        });
    }

    private static void print(StoreAdministration.Status status, long soundBytes, long damagedParts) {
        System.out.printf(
                Locale.ROOT,
                "Store: %s%nSound: %,.1f MB%nDamaged parts: %d%nObjects waiting to be erased: %d%n",
                status.current(),
                soundBytes / 1e6,
                damagedParts,
                status.waitingErasures());
        if (status.bytesElsewhere() > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "Still in another store: %,.1f MB. Finish with: boutline store move %s%n",
                    status.bytesElsewhere() / 1e6,
                    status.current());
        }
        if (status.earlierImages() > 0) {
            System.out.println("Images of release 0.1.0 that the server has yet to move into the store: "
                    + status.earlierImages());
        }
    }

    private static boolean sweep(StoreAdministration store) {
        List<String> failures = store.sweep();
        failures.forEach(System.err::println);
        long waiting = store.status().waitingErasures();
        if (waiting > 0) {
            System.err.println(waiting + " objects have yet to be deleted. Keep their store within the server's reach"
                    + " until boutline store check shows none waiting.");
        }
        return failures.isEmpty();
    }

    private static int with(DatabaseOptions database, StoreSetting setting, ToIntFunction<StoreAdministration> work)
            throws IOException, SQLException {
        try (DatabaseOptions.Access access = database.existing()) {
            Schema.migrate(access.address());
            try (StoreAdministration store = new StoreAdministration(access.address(), setting)) {
                return work.applyAsInt(store);
            }
        }
    }
}
