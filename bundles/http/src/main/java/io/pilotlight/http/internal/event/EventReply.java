package io.pilotlight.http.internal.event;

import io.pilotlight.http.internal.reply.HttpProblem;
import io.pilotlight.http.internal.reply.Reply;
import io.pilotlight.http.internal.reply.TextReply;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.util.Objects;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Turns a request into a stream of server-sent events. */
public record EventReply(EventBroadcaster broadcaster) implements Reply {

    @Override
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        TextReply head = TextReply.text("text/event-stream", "");
        if (request.getMethod().equals("HEAD")) {
            head.send(request, response);
            return;
        }
        broadcaster.subscribe(
                () -> {
                    head.send(request, response);
                    // Tells a reverse proxy not to hold events back.
                    response.setHeader("X-Accel-Buffering", "no");
                    // A server with gzip turned on would hold events back until it had enough to compress.
                    response.setHeader("Content-Encoding", "identity");
                    return AsyncEventConnection.open(
                            request.startAsync(), response.getOutputStream(), broadcaster::wake);
                },
                wantsFrames(request));
    }

    private static boolean wantsFrames(HttpServletRequest request) {
        try {
            return Values.flag(Objects.requireNonNullElse(request.getParameter("frames"), "false"));
        } catch (IllegalArgumentException e) {
            throw new HttpProblem(HttpProblem.Type.BAD_REQUEST, "frames: " + e.getMessage());
        }
    }
}
