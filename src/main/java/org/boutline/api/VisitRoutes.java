package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.RunSheets;
import org.boutline.server.protocol.Take;
import org.boutline.server.protocol.Tap;
import org.boutline.server.protocol.Taps;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A visit's run sheet. */
@Path("/visits/{visit}")
public class VisitRoutes extends Endpoint {
    @Inject
    RunSheets sheets;

    @Inject
    Taps taps;

    /** @param endUs null while it is running */
    public record TakeJson(
            String key,
            Take.Kind kind,
            int step,
            long startUs,
            @Nullable Long endUs,
            boolean doubtful) {
        static TakeJson of(Take take) {
            return new TakeJson(take.key(), take.kind, take.step, take.startUs, take.endUs, take.doubtful);
        }
    }

    /** @param notes by step */
    public record SheetJson(
            boolean done, List<ProtocolPlan.Step> steps, List<TakeJson> takes, Map<Integer, String> notes) {
        static SheetJson of(RunSheets.Sheet sheet) {
            return new SheetJson(
                    sheet.entry().visit().done,
                    sheet.plan().steps(),
                    sheet.takes().stream().map(TakeJson::of).toList(),
                    sheet.notes());
        }
    }

    @GET
    @Path("/sheet")
    @Operation(summary = "A visit's steps, takes and notes")
    public SheetJson sheet(long visit) {
        return SheetJson.of(sheets.open(actor(), visit));
    }

    @POST
    @Path("/taps")
    @Operation(summary = "Apply one tap to a run sheet; sending it again changes nothing")
    public SheetJson tap(long visit, Tap tap) {
        return SheetJson.of(taps.apply(actor(), visit, given(tap)));
    }
}
