package org.boutline.server.training;

import com.github.luben.zstd.Zstd;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bout;

/** Bouts as a few bytes each: the format's version, the activities' names, then each bout's gap, length and activity. */
final class PackedBouts {
    private static final byte VERSION = 1;
    private static final int BOUT_BYTES = 2 * Long.BYTES + Integer.BYTES;
    private static final int FASTEST_LEVEL = 1;

    private PackedBouts() {}

    static byte[] pack(List<Bout> bouts) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        ByteBuffer rows = ByteBuffer.allocate(bouts.size() * BOUT_BYTES);
        long reachedUs = 0;
        for (Bout bout : bouts) {
            rows.putLong(bout.startUs() - reachedUs)
                    .putLong(bout.endUs() - bout.startUs())
                    .putInt(numbers.computeIfAbsent(bout.activity(), _ -> numbers.size()));
            reachedUs = bout.endUs();
        }
        List<byte[]> names = numbers.keySet().stream()
                .map(name -> name.getBytes(StandardCharsets.UTF_8))
                .toList();
        int namesBytes =
                names.stream().mapToInt(name -> Integer.BYTES + name.length).sum();
        ByteBuffer all = ByteBuffer.allocate(1 + Integer.BYTES + namesBytes + rows.capacity());
        all.put(VERSION).putInt(names.size());
        names.forEach(name -> all.putInt(name.length).put(name));
        return Zstd.compress(all.put(rows.flip()).array(), FASTEST_LEVEL);
    }

    static List<Bout> unpack(byte[] packed) {
        ByteBuffer all = ByteBuffer.wrap(Zstd.decompress(packed, Math.toIntExact(Zstd.getFrameContentSize(packed))));
        if (all.get() != VERSION) {
            throw new IllegalStateException("These bouts were packed by a newer Boutline");
        }
        String[] names = new String[all.getInt()];
        for (int i = 0; i < names.length; i++) {
            byte[] name = new byte[all.getInt()];
            all.get(name);
            names[i] = new String(name, StandardCharsets.UTF_8);
        }
        List<Bout> bouts = new ArrayList<>(all.remaining() / BOUT_BYTES);
        long reachedUs = 0;
        while (all.hasRemaining()) {
            long startUs = reachedUs + all.getLong();
            reachedUs = startUs + all.getLong();
            bouts.add(new Bout(startUs, reachedUs, names[all.getInt()]));
        }
        return List.copyOf(bouts);
    }
}
