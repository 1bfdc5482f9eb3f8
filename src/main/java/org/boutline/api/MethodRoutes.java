package org.boutline.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.setting.Setting;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What a run can be asked for. It derives from the same descriptions as the form does. */
@Path("/methods")
public class MethodRoutes {
    public record Offer(String id, String title, String description, List<Setting> settings) {}

    /** @param settings those that every run has */
    public record Catalogue(List<Offer> methods, List<Offer> validations, List<Setting> settings) {}

    @GET
    @Operation(summary = "The methods and validations, with the type, range and default of each setting")
    public Catalogue list() {
        return new Catalogue(
                Methods.ALL.stream()
                        .map(method -> new Offer(method.id(), method.title(), method.description(), method.settings()))
                        .toList(),
                Validations.ALL.stream()
                        .map(each -> new Offer(each.id(), each.title(), each.description(), each.settings()))
                        .toList(),
                RunSettings.ALL);
    }
}
