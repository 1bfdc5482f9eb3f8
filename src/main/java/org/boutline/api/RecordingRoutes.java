package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.boutline.server.Texts;
import org.boutline.server.camera.Cameras;
import org.boutline.server.camera.ImageList;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Recordings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Single recordings, of devices and of cameras. */
@Path("/recordings/{recording}")
public class RecordingRoutes extends Endpoint {
    @Inject
    Recordings recordings;

    @Inject
    Inbox inbox;

    @Inject
    Cameras cameras;

    public record Owner(String subject, String placement) {}

    public record Deletion(List<Long> images) {}

    public record Deleted(int deleted) {}

    /** @param note where and when the participant reviewed the images */
    public record Review(String note) {}

    @POST
    @Path("/confirm")
    @Operation(summary = "Give a download its subject and placement, which are added if they are new")
    public void confirm(long recording, @Nullable Owner owner) {
        inbox.confirm(
                actor(),
                List.of(new Inbox.Assignment(
                        recording, given(owner).subject(), given(owner).placement())));
    }

    @GET
    @Path("/original")
    @Operation(summary = "The file as it was uploaded")
    public Response original(long recording) {
        return send(recordings.original(actor(), recording));
    }

    @GET
    @Path("/images")
    @Operation(summary = "A camera's images, for review")
    public ImageList images(long recording) {
        return cameras.forReview(actor(), recording);
    }

    @POST
    @Path("/images/delete")
    @Operation(summary = "Erase images for good")
    public Deleted delete(long recording, @Nullable Deletion deletion) {
        return new Deleted(
                cameras.delete(actor(), recording, given(given(deletion).images())));
    }

    @POST
    @Path("/images/release")
    @Operation(summary = "Record that the participant has reviewed the images, and release them")
    public void release(long recording, @Nullable Review review) {
        cameras.release(actor(), recording, Texts.name(given(review).note(), "note"));
    }
}
