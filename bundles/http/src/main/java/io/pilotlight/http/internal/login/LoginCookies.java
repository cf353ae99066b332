package io.pilotlight.http.internal.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Marks a client that has logged in, so that it can be told from a guesser at its address. It lets nobody in. */
final class LoginCookies {

    private final Map<User, String> cookies = new EnumMap<>(User.class);

    boolean isPresent(HttpServletRequest request, User user) {
        byte[] expected = cookie(user).getBytes(UTF_8);
        return Stream.of(Objects.requireNonNullElse(request.getHeader("Cookie"), "")
                        .split(";"))
                .anyMatch(given -> MessageDigest.isEqual(expected, given.strip().getBytes(UTF_8)));
    }

    void give(HttpServletRequest request, HttpServletResponse response, User user) {
        response.addHeader(
                "Set-Cookie",
                cookie(user) + "; Path=/; HttpOnly; SameSite=Lax" + (request.isSecure() ? "; Secure" : ""));
    }

    /** Made at first use, since seeding the generator would slow the start. */
    private synchronized String cookie(User user) {
        return cookies.computeIfAbsent(user, unused -> "pilotlight-" + user + "=" + UUID.randomUUID());
    }
}
