package org.boutline.server.camera;

import java.util.List;
import org.boutline.server.Sql;
import org.boutline.server.blob.Uploads;

/** What a camera's recording holds besides images: its upload until that is unpacked, and then its sensor logs. */
final class CameraFiles {
    private CameraFiles() {}

    static List<Uploads.File> of(Sql sql, long recordingId) {
        return sql.list(
                "select name, blob_id, size from camera_file join blob on id = blob_id where recording_id = ? order by id",
                row -> new Uploads.File(row.getString(1), row.getLong(2), row.getLong(3)),
                recordingId);
    }
}
