package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.boutline.server.camera.Images;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Camera images. Like all answers they may not be stored, so a deleted one is gone from browsers too. */
@Path("/images/{image}")
@Produces("image/jpeg")
public class ImageRoutes extends Endpoint {
    @Inject
    Images images;

    @GET
    @Operation(summary = "An image, at most 1280 pixels wide")
    public byte[] picture(long image) {
        return images.picture(actor(), image, false);
    }

    @GET
    @Path("/thumbnail")
    @Operation(summary = "An image's thumbnail")
    public byte[] thumbnail(long image) {
        return images.picture(actor(), image, true);
    }
}
