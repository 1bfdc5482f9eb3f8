package org.boutline.server.blob;

import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.boutline.server.store.Part;
import org.boutline.server.store.PartReader;

/** A blob as a read-only channel. After a jump it fetches only what is asked for; when read in order, it reads ahead. */
final class BlobChannel implements SeekableByteChannel {
    private final PartReader reader;
    private final long id;
    private final long size;
    private List<Part> held = List.of();
    private long position;
    private boolean open = true;

    BlobChannel(PartReader reader, long id, long size) {
        this.reader = reader;
        this.id = id;
        this.size = size;
    }

    @Override
    public synchronized int read(ByteBuffer into) throws ClosedChannelException {
        requireOpen();
        if (position >= size) {
            return -1;
        }
        int wanted = (int) Math.min(into.remaining(), size - position);
        long end = position + wanted;
        while (position < end) {
            Part part = partAtPosition(end);
            int count = (int) (Math.min(end, part.end()) - position);
            into.put(part.bytes(), (int) (position - part.position()), count);
            position += count;
        }
        return wanted;
    }

    private Part partAtPosition(long end) {
        for (Part part : held) {
            if (part.position() <= position && position < part.end()) {
                return part;
            }
        }
        boolean inOrder = !held.isEmpty() && held.getLast().end() == position;
        held = reader.from(id, position, inOrder ? size : end);
        return held.getFirst();
    }

    @Override
    public synchronized long position() throws ClosedChannelException {
        requireOpen();
        return position;
    }

    @Override
    public synchronized SeekableByteChannel position(long next) throws ClosedChannelException {
        requireOpen();
        if (next < 0) {
            throw new IllegalArgumentException("A position cannot be negative: " + next);
        }
        position = next;
        return this;
    }

    @Override
    public synchronized long size() throws ClosedChannelException {
        requireOpen();
        return size;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public synchronized boolean isOpen() {
        return open;
    }

    @Override
    public synchronized void close() {
        open = false;
        held = List.of();
    }

    private void requireOpen() throws ClosedChannelException {
        if (!open) {
            throw new ClosedChannelException();
        }
    }
}
