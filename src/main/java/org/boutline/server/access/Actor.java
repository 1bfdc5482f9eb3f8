package org.boutline.server.access;

/** Who asks a service for something. What they may do is looked up anew at every call. */
public record Actor(long accountId, String username) {}
