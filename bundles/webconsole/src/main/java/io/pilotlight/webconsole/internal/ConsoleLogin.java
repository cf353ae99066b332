package io.pilotlight.webconsole.internal;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.apache.felix.webconsole.WebConsoleSecurityProvider;
import org.apache.felix.webconsole.WebConsoleSecurityProvider2;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.osgi.service.http.context.ServletContextHelper;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts the whole console behind the login of the HTTP API.
 *
 * <p>It outranks the console's built-in login, but not a container's own, such as Karaf's. The framework property
 * {@code felix.webconsole.security.providers=pilotlight} shuts the built-in one off while this service is away too.
 */
@Component(
        service = WebConsoleSecurityProvider.class,
        immediate = true,
        property = "webconsole.security.provider.id=pilotlight")
@ServiceRanking(-1)
public final class ConsoleLogin implements WebConsoleSecurityProvider2 {

    private static final Logger LOG = LoggerFactory.getLogger(ConsoleLogin.class);
    private static final String ADMIN = "admin";

    /** Felix's own pages show configurations and system properties, which hold secrets. */
    private static final Pattern OPEN_TO_MONITOR = Pattern.compile("/(" + ConsolePage.LABEL + "|res|logout)(/.*)?");

    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w/.?=%~+*-]*");

    private final AtomicReference<ServletContextHelper> apiContext = new AtomicReference<>();

    @Reference(
            target = "(osgi.http.whiteboard.context.name=pilotlight)",
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC)
    void bindApiContext(ServletContextHelper added) {
        apiContext.set(added);
    }

    void unbindApiContext(ServletContextHelper removed) {
        apiContext.compareAndSet(removed, null);
    }

    @Override
    public boolean authenticate(HttpServletRequest request, HttpServletResponse response) {
        try {
            return admit(request, response);
        } catch (IOException e) {
            LOG.debug("A client left before it was refused", e);
            return false;
        }
    }

    /** The console calls this form only on providers that lack the other. */
    @Override
    public @Nullable Object authenticate(String username, String password) {
        return null;
    }

    @Override
    public boolean authorize(Object user, String role) {
        return ADMIN.equals(user);
    }

    private boolean admit(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ServletContextHelper present = apiContext.get();
        if (present == null) {
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "The login needs io.pilotlight.http");
            return false;
        }
        if (!present.handleSecurity(request, response)) {
            return false;
        }
        Object user = request.getAttribute(ServletContextHelper.REMOTE_USER);
        if (!ADMIN.equals(user) && !isOpenToMonitor(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN, "This login may open only the Pilotlight page");
            return false;
        }
        if (PostSize.isTooLarge(request)) {
            response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, PostSize.LIMITS);
            return false;
        }
        if (isChangeWithoutPost(request)) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN, "A configuration is changed by POST only");
            return false;
        }
        if (hasUnsafeReturnAddress(request)) {
            response.sendError(HttpServletResponse.SC_BAD_REQUEST, "The referer parameter must be a plain path");
            return false;
        }
        request.setAttribute(USER_ATTRIBUTE, user);
        return true;
    }

    /** Console 4 serves its style sheets and scripts from a servlet of their own. */
    private static boolean isOpenToMonitor(HttpServletRequest request) {
        return request.getServletPath().endsWith("/res")
                || OPEN_TO_MONITOR
                        .matcher(Objects.requireNonNullElse(request.getPathInfo(), ""))
                        .matches();
    }

    /**
     * Felix's configuration page treats a GET with {@code post=true} as a POST, which a link on any site could send
     * without naming its origin. Its own forms use that only to read.
     */
    private static boolean isChangeWithoutPost(HttpServletRequest request) {
        return !request.getMethod().equals("POST")
                && request.getParameter("post") != null
                && (request.getParameter("apply") != null || request.getParameter("unbind") != null);
    }

    /** The same page copies this parameter into a script as it is, and goes there when a form is closed. */
    private static boolean hasUnsafeReturnAddress(HttpServletRequest request) {
        String address = request.getMethod().equals("POST") ? null : request.getParameter("referer");
        return address != null && !LOCAL_PATH.matcher(address).matches();
    }
}
