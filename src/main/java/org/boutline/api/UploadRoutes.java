package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.boutline.server.blob.Uploads;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Files that arrive in pieces, and can resume. */
@Path("/uploads")
public class UploadRoutes extends Endpoint {
    @Inject
    Uploads uploads;

    /** @param fingerprint any mark of the file; starting again with the same name, size and mark resumes */
    public record Announcement(
            String name, long size, @Nullable String fingerprint) {}

    @POST
    @Operation(summary = "Start or resume an upload; answers with its id and the bytes received")
    public Uploads.Status begin(@Nullable Announcement body) {
        Announcement file = given(body);
        return uploads.begin(actor(), file.name(), file.size(), Objects.requireNonNullElse(file.fingerprint(), ""));
    }

    @PUT
    @Path("/{upload}")
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, MediaType.WILDCARD})
    @Operation(summary = "Add bytes at an offset; answers with where the upload stands")
    public Uploads.Status append(long upload, @RestQuery long offset, InputStream bytes) throws IOException {
        return uploads.append(actor(), upload, offset, bytes);
    }
}
