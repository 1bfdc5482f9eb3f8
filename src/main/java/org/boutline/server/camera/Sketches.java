package org.boutline.server.camera;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.boutline.core.boundary.Scenes;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.jspecify.annotations.Nullable;

/** Each image's {@linkplain Scenes#sketch sketch}, made when it is first needed and kept in its row. It checks no permissions. */
@ApplicationScoped
public class Sketches {
    private static final int MOST_AT_ONCE = 400;

    @Inject
    Sql sql;

    @Inject
    Blobs blobs;

    /** By image id. It makes only so many in one call, so some may be missing. */
    public Map<Long, byte[]> of(List<Long> imageIds) {
        Map<Long, byte[]> sketches = sql
                .list(
                        "select id, scene from image where id = any(?) and scene is not null",
                        row -> Map.entry(row.getLong(1), row.getBytes(2)),
                        imageIds)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        List<@Nullable Object[]> made = new ArrayList<>();
        for (long id : imageIds.stream()
                .filter(id -> !sketches.containsKey(id))
                .limit(MOST_AT_ONCE)
                .toList()) {
            byte[] sketch = make(id);
            sketches.put(id, sketch);
            made.add(new Object[] {sketch, id});
        }
        // A row that is being deleted or converted is not waited for.
        sql.batch(
                "update image set scene = ? where id = (select id from image where id = ? for update skip locked)",
                made);
        return sketches;
    }

    private byte[] make(long imageId) {
        Optional<byte[]> jpeg = new ImageBytes(sql, blobs).read(imageId, ImageBytes.Rendition.THUMBNAIL);
        try {
            BufferedImage image = jpeg.isEmpty()
                    ? null
                    : ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg.get())));
            return image == null ? Scenes.blank() : Scenes.sketch(image);
        } catch (IOException undecodable) {
            return Scenes.blank();
        }
    }
}
