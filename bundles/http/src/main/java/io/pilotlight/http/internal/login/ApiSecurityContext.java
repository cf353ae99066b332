package io.pilotlight.http.internal.login;

import io.pilotlight.http.internal.reply.BodyReader;
import io.pilotlight.http.internal.reply.HttpProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.http.context.ServletContextHelper;
import org.osgi.service.http.whiteboard.propertytypes.HttpWhiteboardContext;

/**
 * The servlet context of the API, which decides who may do what. The web console's login asks this same service, so
 * both have one set of passwords and rules.
 */
@Component(service = ServletContextHelper.class, immediate = true)
@HttpWhiteboardContext(name = ApiSecurityContext.NAME, path = "/")
public final class ApiSecurityContext extends ServletContextHelper {

    static final String NAME = "pilotlight";
    public static final String FILTER = "(osgi.http.whiteboard.context.name=" + NAME + ")";

    private static final Set<String> READING = Set.of("GET", "HEAD");

    private final Passwords passwords;
    private final LoginThrottle throttle;
    private final LoginCookies cookies = new LoginCookies();

    @Activate
    public ApiSecurityContext(BundleContext context) {
        this(
                new Passwords(System.getenv(), dataDirectory(context)),
                new LoginThrottle(System::nanoTime, Thread::sleep));
    }

    ApiSecurityContext(Passwords passwords, LoginThrottle throttle) {
        this.passwords = passwords;
        this.throttle = throttle;
    }

    private static Path dataDirectory(BundleContext context) {
        String data = context.getProperty("pilotlight.data");
        return data != null ? Path.of(data) : context.getDataFile("").toPath();
    }

    /** The user of a request that was let in. */
    public static User userOf(HttpServletRequest request) {
        return User.valueOf(String.valueOf(request.getAttribute(REMOTE_USER)).toUpperCase(Locale.ROOT));
    }

    @Override
    public boolean handleSecurity(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // In another site's frame, a click could be steered onto a button.
        response.setHeader("X-Frame-Options", "SAMEORIGIN");
        try {
            request.setAttribute(REMOTE_USER, admit(request, response).toString());
            request.setAttribute(AUTHENTICATION_TYPE, HttpServletRequest.BASIC_AUTH);
            return true;
        } catch (HttpProblem problem) {
            problem.document().send(request, response);
            return false;
        }
    }

    private User admit(HttpServletRequest request, HttpServletResponse response) {
        boolean changes = !READING.contains(request.getMethod());
        if (changes && Origins.isForeign(request::getHeader)) {
            throw new HttpProblem(HttpProblem.Type.FORBIDDEN, "a page of another origin may not change anything");
        }
        User user = authenticate(request, response);
        if (changes && user.isReadOnly()) {
            throw new HttpProblem(HttpProblem.Type.FORBIDDEN, "the user " + user + " may only read");
        }
        // The console takes bundles as multipart uploads. The API counts what it reads, whatever the type.
        if (!Objects.requireNonNullElse(request.getContentType(), "").startsWith("multipart/")) {
            BodyReader.checkLength(request);
        }
        return user;
    }

    private User authenticate(HttpServletRequest request, HttpServletResponse response) {
        String authorization = request.getHeader("Authorization");
        if (authorization == null) {
            // Browsers always ask without a password first, so this is no failed login.
            throw challenge("log in with HTTP Basic authentication");
        }
        Optional<User> claimed = Passwords.claimedUser(authorization);
        LoginAttempt attempt = new LoginAttempt(
                claimed.map(User::toString).orElse(""),
                Passwords.fingerprint(authorization),
                request.getRemoteAddr(),
                request.getRemotePort(),
                claimed.filter(named -> cookies.isPresent(request, named)).isPresent());
        Optional<User> proven = passwords.check(authorization);
        User user =
                switch (throttle.answer(attempt, proven.isPresent())) {
                    case RIGHT -> proven.orElseThrow();
                    case WRONG -> throw challenge("the user name or the password is wrong");
                    case TRY_LATER ->
                        throw new HttpProblem(HttpProblem.Type.TOO_MANY_REQUESTS, "too many logins are failing")
                                .withHeader("Retry-After", "1");
                };
        if (!attempt.hasCookie()) {
            cookies.give(request, response, user);
        }
        return user;
    }

    private static HttpProblem challenge(String detail) {
        return new HttpProblem(HttpProblem.Type.UNAUTHORIZED, detail)
                .withHeader("WWW-Authenticate", "Basic realm=\"Pilotlight\", charset=\"UTF-8\"");
    }
}
