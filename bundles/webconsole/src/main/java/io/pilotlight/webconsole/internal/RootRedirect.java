package io.pilotlight.webconsole.internal;

import java.io.IOException;
import javax.servlet.Servlet;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;
import org.osgi.service.http.whiteboard.propertytypes.HttpWhiteboardServletPattern;

/** Leads from {@code /} to the page. As the default servlet of the lowest rank, it gives way to any other. */
@Component(service = Servlet.class)
@HttpWhiteboardServletPattern("/")
@ServiceRanking(Integer.MIN_VALUE)
public final class RootRedirect extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String root = request.getContextPath() + "/";
        if (request.getRequestURI().equals(root)) {
            response.sendRedirect(root + "system/console/" + ConsolePage.LABEL);
        } else {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }
}
