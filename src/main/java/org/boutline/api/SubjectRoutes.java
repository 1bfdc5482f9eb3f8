package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.server.Download;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.camera.Cameras;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Subjects;
import org.boutline.server.workspace.Boundaries;
import org.boutline.server.workspace.Purpose;
import org.boutline.server.workspace.Tiles;
import org.boutline.server.workspace.Workspace;
import org.boutline.server.workspace.Workspaces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the workspace reads and writes. Here a subject is given by its id, and times are microseconds since 1970. */
@Path("/subjects/{subject}")
public class SubjectRoutes extends Endpoint {
    @Inject
    Workspaces workspaces;

    @Inject
    Tiles tiles;

    @Inject
    Boundaries boundaries;

    @Inject
    Labelling labelling;

    @Inject
    Cameras cameras;

    @Inject
    Subjects subjects;

    @Inject
    Studies studies;

    public record Revision(long revision) {}

    public record Restoration(long revision, long startUs, long endUs) {}

    @GET
    @Path("/workspace")
    @Operation(summary = "All that the timeline shows, for: look, label, task:ID, set:ID, adjudicate or run:ID:N")
    public Workspace workspace(long subject, @RestQuery("for") @DefaultValue("look") String purpose) {
        return workspaces.open(actor(), subject, Purpose.parse(purpose));
    }

    @GET
    @Path("/scheme")
    @Operation(summary = "The layers and labels as the timeline shows them now")
    public Workspace.SchemeInfo scheme(long subject) {
        return workspaces.scheme(actor(), subject);
    }

    @GET
    @Path("/boundaries")
    @Operation(
            summary = "Where the scene or the movement changes, within up to a day; ask again while it is unfinished")
    public Boundaries.Found boundaries(long subject, @RestQuery long fromUs, @RestQuery long toUs) {
        return boundaries.find(actor(), subject, fromUs, toUs);
    }

    @GET
    @Path("/tiles/{placement}/{kind}/{level}/{index}")
    @Produces(Download.BINARY)
    @Operation(summary = "512 buckets of 2^level ms of one track; cacheable for good under the track's version")
    public Response tile(
            long subject,
            long placement,
            SignalKind kind,
            int level,
            long index,
            @RestQuery("v") @DefaultValue("") String version) {
        Tiles.Tile tile = tiles.tile(actor(), subject, placement, kind, level, index);
        return Response.ok(tile.bytes())
                .header(
                        "Cache-Control",
                        tile.version().equals(version) ? "private, max-age=604800, immutable" : "no-store")
                .build();
    }

    @GET
    @Path("/sets/{set}/bouts")
    @Operation(summary = "The subject's bouts in one label set")
    public List<LabelledBout> bouts(long subject, long set) {
        return labelling.bouts(actor(), subject, set);
    }

    @POST
    @Path("/sets/{set}/edits")
    @Operation(
            summary =
                    "Apply an edit, once however often it is sent; 409 if the bouts have changed, 400 if the label `chosen` is retired")
    public Revision edit(long subject, long set, @RestQuery @Nullable Long chosen, @Nullable Edit edit) {
        return new Revision(labelling.edit(actor(), subject, set, given(edit), chosen));
    }

    @GET
    @Path("/sets/{set}/history")
    @Operation(summary = "The edits so far, newest first, 200 at a time")
    public List<BoutStore.Change> history(long subject, long set, @RestQuery @Nullable Long before) {
        return labelling.history(actor(), subject, set, before == null ? Long.MAX_VALUE : before);
    }

    @POST
    @Path("/sets/{set}/restore")
    @Operation(summary = "Bring a span back to how it was at a revision")
    public Revision restore(long subject, long set, @Nullable Restoration body) {
        Restoration asked = given(body);
        Interval span = new Interval(asked.startUs(), Math.max(asked.startUs(), asked.endUs()));
        return new Revision(labelling.restore(actor(), subject, set, asked.revision(), span));
    }

    @POST
    @Path("/cameras")
    @Operation(
            summary =
                    "Have finished uploads read as a camera's images, into quarantine; answers with the recording's id")
    @ResponseStatus(202)
    public List<Long> receiveImages(long subject, StudyRoutes.@Nullable Downloads downloads) {
        ZoneId zone = studies.open(actor(), subjects.get(actor(), subject, Right.MANAGE).studyId, Right.MANAGE)
                .study()
                .zone();
        return List.of(cameras.receive(
                actor(),
                subject,
                given(given(downloads).uploads()),
                Objects.requireNonNullElse(given(downloads).deviceZone(), zone)));
    }
}
