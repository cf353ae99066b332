package io.pilotlight.http.internal;

import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.GatewayTracker;
import io.pilotlight.http.internal.event.EventBroadcaster;
import io.pilotlight.http.internal.login.ApiSecurityContext;
import io.pilotlight.http.internal.reply.BodyReader;
import io.pilotlight.http.internal.reply.HttpProblem;
import io.pilotlight.http.internal.route.Router;
import java.io.IOException;
import java.util.Objects;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.http.whiteboard.propertytypes.HttpWhiteboardContextSelect;
import org.osgi.service.http.whiteboard.propertytypes.HttpWhiteboardServletAsyncSupported;
import org.osgi.service.http.whiteboard.propertytypes.HttpWhiteboardServletPattern;

/**
 * Puts the {@link Router} on the HTTP whiteboard, behind the {@link ApiSecurityContext}. It requires no service, so
 * the routes outlast them all.
 */
@Component(service = Servlet.class, immediate = true)
@HttpWhiteboardContextSelect(ApiSecurityContext.FILTER)
@HttpWhiteboardServletPattern({"/api/*", "/metrics"})
@HttpWhiteboardServletAsyncSupported
public final class ApiServlet extends HttpServlet {

    private static final long serialVersionUID = 1L;

    private final transient EventBroadcaster events;
    private final transient Router router;
    private final transient GatewayTracker tracker;

    @Activate
    public ApiServlet(BundleContext context) {
        tracker = GatewayTracker.openWithChanges(context);
        GatewayServices services = tracker.services();
        events = new EventBroadcaster(services);
        router = new Router(services, events, () -> LegendLookup.legend(context));

        services.onChange(events::changed);
    }

    @Deactivate
    void deactivate() {
        events.close();
        tracker.close();
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
        try {
            router.answer(request.getMethod(), path, BodyReader.read(request.getInputStream()))
                    .send(request, response);
        } catch (HttpProblem problem) {
            problem.document().send(request, response);
        }
    }
}
