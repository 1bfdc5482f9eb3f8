package org.boutline.server.study;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.boutline.server.Download;
import org.boutline.server.Refusal;

/**
 * Keeps a download to its subjects' consent until its last byte. A download is prepared before it is fetched, and a
 * large one takes hours, in which consent may end or the subject be erased.
 */
public final class ConsentGuard {
    private static final int BYTES_BETWEEN_CHECKS = 1 << 20;

    private ConsentGuard() {}

    /** For a file of the usable subjects, which then says how many others were left out. */
    public static Download onData(Consent.Split subjects, Download file) {
        return onData(ids(subjects.usable()), file)
                .noting(subjects.notice().stream().toList());
    }

    public static Download onData(Collection<Long> subjectIds, Download file) {
        return guarded(subjectIds, Consent::coversData, file);
    }

    public static Download onImages(List<Subject> subjects, Download file) {
        return guarded(ids(subjects), Consent::coversImages, file);
    }

    private static List<Long> ids(List<Subject> subjects) {
        return subjects.stream().map(subject -> subject.id).toList();
    }

    private static Download guarded(Collection<Long> subjectIds, Predicate<Subject> covered, Download file) {
        Set<Long> ids = Set.copyOf(subjectIds);
        Runnable check = () -> {
            long still = QuarkusTransaction.requiringNew()
                    .call(() -> Subject.<Subject>list("id in ?1", ids).stream()
                            .filter(covered)
                            .count());
            if (still < ids.size()) {
                throw Refusal.conflict(
                        "A subject's consent has ended since " + file.fileName()
                                + " was asked for, so its download was stopped. Delete what has arrived, and ask for it again.");
            }
        };
        return file.through(content -> out -> {
            check.run();
            content.writeTo(new Checked(out, check));
            // A small table can take long, and an erased subject's signal just ends.
            check.run();
        });
    }

    private static final class Checked extends FilterOutputStream {
        private final Runnable check;
        private long unchecked;

        Checked(OutputStream out, Runnable check) {
            super(out);
            this.check = check;
        }

        @Override
        public void write(int one) throws IOException {
            count(1);
            out.write(one);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            count(length);
            out.write(bytes, from, length);
        }

        private void count(int bytes) {
            unchecked += bytes;
            if (unchecked >= BYTES_BETWEEN_CHECKS) {
                check.run();
                unchecked = 0;
            }
        }
    }
}
