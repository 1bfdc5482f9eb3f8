package org.boutline.server.job;

import org.boutline.server.access.Right;

/** Each lane has its own queue and threads, so that an import never waits behind training. */
public enum Lane {
    INTAKE("queue_intake", 2, "upload", Right.MANAGE),
    /** One job at a time, since each uses every core. */
    ANALYSIS("queue_analysis", 1, "analysis", Right.ANALYSE);

    private final String table;
    private final int threads;
    private final String noun;
    private final Right right;

    Lane(String table, int threads, String noun, Right right) {
        this.table = table;
        this.threads = threads;
        this.noun = noun;
        this.right = right;
    }

    String noun() {
        return noun;
    }

    /** What it takes to start such work, and so to cancel or retry it. */
    Right right() {
        return right;
    }

    String table() {
        return table;
    }

    int threads() {
        return threads;
    }
}
