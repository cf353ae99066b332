package io.pilotlight.bus.pi4j.internal;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.linux.NativeLibraries;
import io.pilotlight.bus.pi4j.internal.naming.Sysfs;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.thread.ChangeNotifier;
import io.pilotlight.common.internal.unpack.UnpackDirectories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Access to the devices of this machine. It loads nothing until a bus or a line asks. */
@Component(immediate = true)
public final class LinuxDeviceAccess implements DeviceAccess {

    private final NativeLibraries libraries;
    private final LastGoodSettings lastGood;
    private final Sysfs sysfs;
    private final Set<String> takenAddresses = ConcurrentHashMap.newKeySet();
    private final ChangeNotifier notifier = new ChangeNotifier("pi4j-changes");

    @Activate
    public LinuxDeviceAccess(BundleContext context) {
        this(
                UnpackDirectories.of(context).candidates(),
                LastGoodSettings.open(context, "pi4j-settings"),
                Path.of(Objects.requireNonNullElse(context.getProperty("pilotlight.sysfs"), "/sys")));
    }

    /** Unpacks native libraries into the first of the directories that allows it. */
    public LinuxDeviceAccess(List<Path> directories) {
        this(directories, LastGoodSettings.inMemory(), Path.of("/sys"));
    }

    private LinuxDeviceAccess(List<Path> directories, LastGoodSettings lastGood, Path sysfs) {
        this.libraries = new NativeLibraries(directories);
        this.lastGood = lastGood;
        this.sysfs = new Sysfs(sysfs);
    }

    @Deactivate
    void deactivate() {
        notifier.close();
        lastGood.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addListener(ChangeListener listener) {
        notifier.add(listener);
    }

    void removeListener(ChangeListener listener) {
        notifier.remove(listener);
    }

    @Override
    public Kernel kernel() throws IOException {
        return libraries.kernel();
    }

    @Override
    public Sysfs sysfs() {
        return sysfs;
    }

    @Override
    public Optional<String> loadLinuxFs() {
        return libraries.loadPi4j();
    }

    @Override
    public LastGoodSettings lastGoodSettings() {
        return lastGood;
    }

    @Override
    public Set<String> takenAddresses() {
        return takenAddresses;
    }

    @Override
    public void changed(Kind kind, String name) {
        notifier.changed(kind, name);
    }
}
