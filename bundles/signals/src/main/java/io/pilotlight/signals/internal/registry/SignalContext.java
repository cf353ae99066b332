package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.store.SignalStore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * What all signals share.
 *
 * @param lastOrder counts the times that any signal began to show
 * @param onChange is told the name of a signal whose report has changed
 * @param onNewValue is told in its place if nothing but the value has
 */
record SignalContext(
        SignalLock lock,
        SignalGraph graph,
        UpdateQueue updates,
        Readiness readiness,
        SignalStore store,
        AtomicLong lastOrder,
        Consumer<String> onChange,
        Consumer<String> onNewValue) {}
