package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.boutline.core.report.ContractReport;
import org.boutline.server.report.Reports;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Runs' reports. */
@Path("/runs/{run}")
public class RunRoutes extends Endpoint {
    @Inject
    Reports reports;

    @GET
    @Path("/report")
    @Operation(summary = "A finished run's figures")
    public ContractReport report(long run) {
        return reports.figures(actor(), run);
    }

    @GET
    @Path("/report.html")
    @Produces("text/html; charset=utf-8")
    @Operation(summary = "The whole report as one self-contained page")
    public StreamingOutput page(long run) {
        return reports.page(actor(), run).content()::writeTo;
    }

    @GET
    @Path("/report.xlsx")
    @Operation(summary = "The report's tables as a workbook")
    public Response workbook(long run) {
        return send(reports.workbook(actor(), run));
    }
}
