package io.pilotlight.webconsole.internal;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;

/**
 * Measures a post to Felix's pages, whose size is known only once it is parsed if it is chunked or multipart. The
 * server keeps the parsed form for the page. Left to themselves, the pages answer 500 or ignore what was cut off.
 */
final class PostSize {

    static final String LIMITS = "A form may have 64 KiB, and an upload what the server's requestSizeLimit allows";

    private static final int LONGEST_FORM = 64 * 1024;

    /** The servlet API has no exception for a body that the server has cut off. These are Jetty's words. */
    private static final Pattern CUT_OFF = Pattern.compile("too large|larger than");

    private PostSize() {}

    static boolean isTooLarge(HttpServletRequest request) {
        boolean multipart =
                Objects.requireNonNullElse(request.getContentType(), "").startsWith("multipart/");
        if (!request.getMethod().equals("POST") || (!multipart && request.getContentLengthLong() >= 0)) {
            return false;
        }
        try {
            return formLength(request) > LONGEST_FORM;
        } catch (RuntimeException e) {
            // Any other failure is the page's to report.
            return Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .anyMatch(cause ->
                            CUT_OFF.matcher(String.valueOf(cause.getMessage())).find());
        }
    }

    /** Without an upload's files, which the server puts on disk as it parses. */
    private static long formLength(HttpServletRequest request) {
        return request.getParameterMap().entrySet().stream()
                .flatMap(field -> Stream.concat(Stream.of(field.getKey()), Stream.of(field.getValue())))
                .mapToLong(String::length)
                .sum();
    }
}
