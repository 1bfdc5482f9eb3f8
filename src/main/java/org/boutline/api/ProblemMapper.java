package org.boutline.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.job.Failures;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure as {@code application/problem+json} (RFC 9457). */
class ProblemMapper {
    record ProblemJson(int status, String title, String detail, List<Problem> problems) {}

    @ServerExceptionMapper({Throwable.class, WebApplicationException.class, MismatchedInputException.class})
    Response answer(Throwable failure, RoutingContext http) {
        Optional<BadInputException> badInput = Failures.cause(failure, BadInputException.class);
        Optional<Refusal> refusal = Failures.cause(failure, Refusal.class);
        Optional<JsonProcessingException> badJson = Failures.cause(failure, JsonProcessingException.class);
        int status;
        String detail = Failures.explain(failure).orElse("");
        if (badInput.isPresent() || refusal.isPresent()) {
            status = refusal.map(found -> status(found.reason())).orElse(400);
        } else if (badJson.isPresent()) {
            status = 400;
            detail = "The body is not the JSON that this route takes" + place(badJson.get())
                    + ". /q/openapi describes it.";
        } else if (failure instanceof WebApplicationException web) {
            status = web.getResponse().getStatus();
            detail = "No route takes this path, method, content type and parameters. /q/openapi lists them.";
        } else if (!detail.isEmpty()) {
            status = 503;
        } else {
            status = 500;
            detail = Failures.explainOrLog(failure);
        }
        Response.Status known = Response.Status.fromStatusCode(status);
        Response.ResponseBuilder answer = Response.status(status)
                .type("application/problem+json")
                .entity(Json.write(new ProblemJson(
                        status,
                        known == null ? "Error" : known.getReasonPhrase(),
                        detail,
                        badInput.map(BadInputException::problems).orElse(List.of()))));
        // The browser would answer the challenge with a password box of its own, so pages do not get it.
        if (status == 401 && http.request().getHeader(Guard.OWN_PAGE) == null) {
            answer.header("WWW-Authenticate", "Basic realm=\"Boutline\", charset=\"UTF-8\"");
        }
        return answer.build();
    }

    private static String place(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return ", at "
                    + mapping.getPath().stream()
                            .map(step -> step.getFieldName() != null
                                    ? step.getFieldName()
                                    : Integer.toString(step.getIndex()))
                            .collect(Collectors.joining("."));
        }
        return failure.getLocation() == null
                ? ""
                : ", at line " + failure.getLocation().getLineNr();
    }

    private static int status(Refusal.Reason reason) {
        return switch (reason) {
            case NOT_SIGNED_IN -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case THROTTLED -> 429;
            case DAMAGED -> 500;
            case UNAVAILABLE -> 503;
        };
    }
}
