package io.pilotlight.effects.internal.component;

import io.pilotlight.common.internal.state.StateFile;
import io.pilotlight.effects.internal.request.Handover;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.effects.internal.request.RequestData;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries a {@link Handover} across an update of this bundle, in its data area.
 *
 * @param run identifies this run of the framework; the times in another run's file mean nothing
 */
record HandoverFile(Path path, String run) {

    private static final Logger LOG = LoggerFactory.getLogger(HandoverFile.class);
    private static final int FORMAT = 1;

    void write(Handover handover) {
        try {
            file().write(out -> {
                out.writeDouble(handover.brightness());
                out.writeDouble(handover.configuredBrightness());
                out.writeInt(handover.requests().size());
                for (RequestData request : handover.requests()) {
                    write(request, out);
                }
            });
        } catch (IOException e) {
            LOG.warn("The engine cannot pass its requests to its next run: {}", e.toString());
        }
    }

    /** Reads and deletes the file, and leaves out the requests that have ended with their bundle. */
    Optional<Handover> take(Predicate<Owner> present) {
        try {
            return file().take(in -> read(in, present));
        } catch (IOException e) {
            LOG.warn("The engine cannot take over the requests of its last run: {}", e.toString());
            return Optional.empty();
        }
    }

    private StateFile file() {
        return StateFile.ofRun(path, FORMAT, run);
    }

    private static Handover read(DataInputStream in, Predicate<Owner> present) throws IOException {
        double brightness = in.readDouble();
        double configuredBrightness = in.readDouble();
        List<RequestData> requests = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            requests.add(readRequest(in));
        }
        requests.removeIf(request -> request.lifetime().endsWithItsBundle() && !present.test(request.owner()));
        return new Handover(brightness, configuredBrightness, requests);
    }

    private static void write(RequestData request, DataOutputStream out) throws IOException {
        out.writeUTF(request.light());
        out.writeUTF(request.id());
        out.writeUTF(request.lifetime().name());
        out.writeLong(request.owner().bundleId());
        out.writeUTF(request.owner().name());
        out.writeUTF(request.label());
        byte[] effect = request.effect().getBytes(StandardCharsets.UTF_8);
        out.writeInt(effect.length);
        out.write(effect);
        out.writeInt(request.priority());
        out.writeLong(request.sequence());
        out.writeLong(request.start());
        out.writeLong(request.expiry());
    }

    private static RequestData readRequest(DataInputStream in) throws IOException {
        return new RequestData(
                in.readUTF(),
                in.readUTF(),
                RequestData.Lifetime.valueOf(in.readUTF()),
                new Owner(in.readLong(), in.readUTF()),
                in.readUTF(),
                new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8),
                in.readInt(),
                in.readLong(),
                in.readLong(),
                false,
                in.readLong());
    }
}
