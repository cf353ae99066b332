package io.pilotlight.http.internal.reply;

import com.google.gson.JsonObject;
import io.pilotlight.api.Kind;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.spi.settings.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A refusal, which is answered as RFC 9457 problem details. */
public final class HttpProblem extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** The statuses that refusals have. */
    public enum Type {
        BAD_REQUEST(400, "Bad Request"),
        UNAUTHORIZED(401, "Unauthorized"),
        FORBIDDEN(403, "Forbidden"),
        NOT_FOUND(404, "Not Found"),
        METHOD_NOT_ALLOWED(405, "Method Not Allowed"),
        CONFLICT(409, "Conflict"),
        TOO_LARGE(413, "Content Too Large"),
        TOO_MANY_REQUESTS(429, "Too Many Requests"),
        INTERNAL(500, "Internal Server Error"),
        UNAVAILABLE(503, "Service Unavailable");

        private final int status;
        private final String title;

        Type(int status, String title) {
            this.status = status;
            this.title = title;
        }
    }

    private final Type type;
    private final transient JsonObject json = new JsonObject();
    private final transient Map<String, String> headers = new HashMap<>();

    public HttpProblem(Type type, String detail) {
        super(detail, null, false, false);
        this.type = type;
        json.addProperty("title", type.title);
        json.addProperty("status", type.status);
        json.addProperty("detail", detail);
        headers.put("Content-Type", "application/problem+json");
    }

    public static HttpProblem unknown(Kind kind, String name, Stream<String> known) {
        return new HttpProblem(
                Type.NOT_FOUND,
                "there is no " + kind + " named '" + Words.excerpt(name) + "'" + Words.hint(name, known.toList()));
    }

    /** The refusal that an exception stands for, if it is one that the services document. */
    public static Optional<HttpProblem> of(Throwable thrown) {
        if (thrown instanceof HttpProblem problem) {
            return Optional.of(problem);
        }
        String detail = describe(thrown);
        if (thrown instanceof EffectException bad) {
            HttpProblem problem = new HttpProblem(Type.BAD_REQUEST, detail);
            problem.json.addProperty("start", bad.start());
            problem.json.addProperty("end", bad.end());
            return Optional.of(problem);
        }
        if (thrown instanceof IllegalArgumentException) {
            return Optional.of(new HttpProblem(Type.BAD_REQUEST, detail));
        }
        if (thrown instanceof NoSuchElementException) {
            return Optional.of(new HttpProblem(Type.NOT_FOUND, detail));
        }
        if (thrown instanceof IllegalStateException || thrown instanceof UnsupportedOperationException) {
            return Optional.of(new HttpProblem(Type.CONFLICT, detail));
        }
        return Optional.empty();
    }

    public static String describe(Throwable thrown) {
        return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
    }

    public HttpProblem withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public TextReply document() {
        return new TextReply(type.status, Map.copyOf(headers), json + "\n");
    }
}
