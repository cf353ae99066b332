package io.pilotlight.itests.usage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.locks.LockSupport;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A faulty driver or source. It registers the SPI interface that its bundle is named after, and the first call of that
 * does not return until the bundle stops.
 */
public final class Blocker implements BundleActivator, InvocationHandler {
    static final String OF_ENGINE = "io.pilotlight.spi.chip.LedChip";
    static final String OF_SIGNALS = "io.pilotlight.spi.signal.SignalSource";

    private volatile boolean stopped;

    @Override
    public void start(BundleContext context) throws ClassNotFoundException {
        String name = context.getBundle().getSymbolicName();
        for (Bundle bundle : context.getBundles()) {
            if ("io.pilotlight.spi".equals(bundle.getSymbolicName())) {
                Class<?> type = bundle.loadClass(name);
                Object service = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
                new Thread(() -> context.registerService(name, service, null)).start();
            }
        }
    }

    @Override
    public void stop(BundleContext context) {
        stopped = true;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A proxy's identity.
    public Object invoke(Object proxy, Method method, Object[] arguments) {
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> 0;
                default -> "blocker";
            };
        }
        while (!stopped) {
            LockSupport.parkNanos(20_000_000);
        }
        throw new IllegalStateException("the blocker has stopped");
    }
}
