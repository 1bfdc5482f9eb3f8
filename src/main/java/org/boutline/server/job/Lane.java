package org.boutline.server.job;

/** Each lane has its own queue and threads, so that an import never waits behind training. */
public enum Lane {
    INTAKE("queue_intake", 2),
    /** One job at a time, since each uses every core. */
    ANALYSIS("queue_analysis", 1);

    private final String table;
    private final int threads;

    Lane(String table, int threads) {
        this.table = table;
        this.threads = threads;
    }

    String table() {
        return table;
    }

    int threads() {
        return threads;
    }
}
