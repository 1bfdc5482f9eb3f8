package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.boutline.server.Download;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.blob.Uploads;
import org.boutline.server.exchange.Exports;
import org.boutline.server.exchange.StudyExports;
import org.boutline.server.exchange.StudyImports;
import org.boutline.server.job.JobState;
import org.boutline.server.recording.Inbox;
import org.boutline.server.recording.Proposal;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Studies;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;
import org.boutline.server.team.Agreements;
import org.boutline.server.team.Queues;
import org.boutline.server.training.Run;
import org.boutline.server.training.RunEstimate;
import org.boutline.server.training.Runs;
import org.boutline.server.workspace.Tiles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Studies, and what belongs to a whole study. */
@Path("/studies")
public class StudyRoutes extends Endpoint {
    @Inject
    Studies studies;

    @Inject
    Subjects subjects;

    @Inject
    Uploads uploads;

    @Inject
    StudyImports imports;

    @Inject
    StudyExports exports;

    @Inject
    Exports tables;

    @Inject
    Runs runs;

    @Inject
    Tiles tiles;

    @Inject
    Agreements agreements;

    @Inject
    Queues queues;

    @Inject
    Inbox inbox;

    public record StudyJson(long id, String name, String timeZone, Role role, boolean simulated, boolean ready) {}

    public record SubjectJson(long id, SubjectDetails details) {}

    public record RunJson(long run, long job, String title, JobState state) {}

    /** @param deviceZone where the devices were set up; by default the study's zone */
    public record Downloads(List<Long> uploads, @Nullable ZoneId deviceZone) {}

    public record ArrivalJson(
            long recording,
            String file,
            Recording.State state,
            String problem,
            Proposal proposal,
            @Nullable String sameAs) {}

    @GET
    @Operation(summary = "The caller's studies")
    public List<StudyJson> list() {
        return studies.list(actor()).stream()
                .map(each -> new StudyJson(
                        each.study().id,
                        each.study().name,
                        each.study().timeZone,
                        each.role(),
                        each.study().simulated,
                        each.study().ready))
                .toList();
    }

    @POST
    @Path("/import")
    @Consumes({"application/zip", MediaType.WILDCARD})
    @Operation(summary = "Import a zipped study folder, in the background")
    @ResponseStatus(202)
    public StudyImports.Started importZip(@RestHeader("Content-Length") @Nullable Long size, InputStream zip)
            throws IOException {
        return imports.start(actor(), uploads.receive(actor(), "study.zip", size == null ? 0 : size, zip));
    }

    @GET
    @Path("/{study}/export")
    @Produces(Download.ZIP)
    @Operation(summary = "The study folder as a zip; with images only if asked")
    public Response export(long study, @RestQuery boolean deidentified, @RestQuery boolean images) {
        return send(exports.folder(actor(), study, deidentified, images));
    }

    @GET
    @Path("/{study}/tables/{table}")
    @Produces(Download.ZIP)
    @Operation(summary = "A table of epochs, samples or days, as csv or parquet, zipped with its data dictionary")
    public Response table(
            long study,
            String table,
            @RestQuery @DefaultValue("csv") String format,
            @RestQuery @DefaultValue("5") double epochSeconds,
            @RestQuery List<String> subject,
            @RestQuery boolean deidentified) {
        return send(
                tables.table(actor(), study, Exports.Order.parse(table, format, epochSeconds, subject, deidentified)));
    }

    @GET
    @Path("/{study}/subjects")
    @Operation(summary = "The study's subjects")
    public List<SubjectJson> subjects(long study) {
        return subjects.list(actor(), study).stream()
                .map(subject -> new SubjectJson(subject.id, subject.details()))
                .toList();
    }

    @GET
    @Path("/{study}/subjects/{subject}/signal")
    @Operation(summary = "A signal reduced to minima and maxima for drawing; the subject is given by its code")
    public SignalJson signal(
            long study,
            String subject,
            @RestQuery @DefaultValue("") String placement,
            @RestQuery @DefaultValue("acceleration") String kind,
            @RestQuery @DefaultValue("") String from,
            @RestQuery @DefaultValue("") String to,
            @RestQuery @DefaultValue("1000") int points) {
        ZoneId zone = studies.open(actor(), study, Right.ENTER).study().zone();
        return SignalJson.of(
                tiles.envelope(
                        actor(),
                        subjects.idOf(actor(), study, subject),
                        placement,
                        SignalJson.kind(kind),
                        SignalJson.span(from, to, zone),
                        points),
                zone);
    }

    @POST
    @Path("/{study}/runs")
    @Operation(summary = "Start a run; /api/methods describes its methods, validations and settings")
    @ResponseStatus(202)
    public RunJson startRun(long study, @Nullable RunRequest request) {
        Run run = runs.start(actor(), study, request == null ? RunRequest.DEFAULT.spec() : request.spec());
        return new RunJson(run.id, run.jobId, run.title, JobState.QUEUED);
    }

    @POST
    @Path("/{study}/runs/estimate")
    @Operation(summary = "Roughly how long a run would take, and any quicker validation; it starts nothing")
    public RunEstimate estimateRun(long study, @Nullable RunRequest request) {
        return runs.estimate(actor(), study, request == null ? RunRequest.DEFAULT.spec() : request.spec());
    }

    @GET
    @Path("/{study}/runs")
    @Operation(summary = "The study's runs, newest first")
    public List<RunJson> runs(long study) {
        return runs.list(actor(), study).stream()
                .map(each -> new RunJson(
                        each.run().id,
                        each.run().jobId,
                        each.run().title,
                        each.job().state()))
                .toList();
    }

    @GET
    @Path("/{study}/agreement")
    @Operation(summary = "Agreement over the time that at least two annotators labelled")
    public AgreementJson agreement(
            long study,
            @RestQuery @DefaultValue("1") double epochSeconds,
            @RestQuery @DefaultValue("") String layer,
            @RestQuery boolean overImages,
            @RestQuery boolean countUncodable) {
        return AgreementJson.of(agreements.report(
                actor(), study, new Agreements.Query(layer, epochSeconds, overImages, countUncodable)));
    }

    @GET
    @Path("/{study}/tasks")
    @Operation(summary = "The caller's own tasks")
    public Queues.Queue tasks(long study) {
        return queues.of(actor(), study);
    }

    @POST
    @Path("/{study}/inbox")
    @Operation(summary = "Have finished uploads read as device downloads; answers with the recordings' ids")
    @ResponseStatus(202)
    public List<Long> receive(long study, @Nullable Downloads downloads) {
        ZoneId zone = studies.open(actor(), study, Right.MANAGE).study().zone();
        return inbox.receive(
                actor(),
                study,
                given(given(downloads).uploads()),
                Objects.requireNonNullElse(given(downloads).deviceZone(), zone));
    }

    @GET
    @Path("/{study}/inbox")
    @Operation(summary = "Downloads that wait to be confirmed, with a proposed subject and placement")
    public List<ArrivalJson> inbox(long study) {
        return inbox.arrivals(actor(), study).stream()
                .map(each -> new ArrivalJson(
                        each.recording().id,
                        each.recording().fileName,
                        each.recording().state,
                        each.recording().problem,
                        each.proposal(),
                        each.sameAs()))
                .toList();
    }
}
