package io.pilotlight.spi.status;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Register one as a service for a part whose hang only a new process can end. systemd's watchdog is fed only while all
 * of them answer. Trouble that a restart would not mend, such as missing hardware, must not hold up the answer.
 */
@ConsumerType
public interface LivenessProbe {

    /** What is probed, as a word in lower case, such as {@code engine}. */
    String name();

    /** Returns at once, and runs the answer when it has passed through the part's threads, queues and locks. */
    void probe(Runnable answer);
}
