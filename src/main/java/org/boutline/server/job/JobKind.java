package org.boutline.server.job;

/**
 * A kind of background work. Implement it in a bean. A job can be started again after a crash, so it must write only
 * inside {@link JobContext#commit}.
 *
 * @param <P> what the job needs to know, stored as JSON
 */
public interface JobKind<P> {
    /** Stored with each job, so it must never change. */
    String id();

    Lane lane();

    Class<P> payloadType();

    void run(P payload, JobContext context);
}
