package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Uploads;
import org.boutline.server.exchange.SchemeExports;
import org.boutline.server.imports.ScriptedImports;
import org.boutline.server.study.Studies;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A study's label scheme as a file. */
@Path("/studies/{study}/scheme")
public class SchemeRoutes extends Endpoint {
    @Inject
    Studies studies;

    @Inject
    Uploads uploads;

    @Inject
    ScriptedImports imports;

    @Inject
    SchemeExports exports;

    @POST
    @Path("/import")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Add and update labels from the body: a table, or one path a line. It can be undone under Imports.")
    public ScriptedImports.Scripted importFile(
            long study, @RestHeader("Content-Length") @Nullable Long size, InputStream file) throws IOException {
        studies.open(actor(), study, Right.MANAGE);
        return imports.scheme(actor(), study, uploads.receive(actor(), "scheme", size == null ? 0 : size, file));
    }

    @GET
    @Path("/export")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "The scheme as a CSV table, or with paths=true as one path a line")
    public Response export(long study, @RestQuery boolean paths) {
        return send(paths ? exports.paths(actor(), study) : exports.table(actor(), study));
    }
}
