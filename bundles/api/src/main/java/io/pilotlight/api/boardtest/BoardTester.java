package io.pilotlight.api.boardtest;

import org.osgi.annotation.versioning.ProviderType;

/** The service that starts board tests. Those that a bundle started end when it releases the service. */
@ProviderType
public interface BoardTester {

    /**
     * Takes a chip away from its lights, and begins its test. Until that ends, the chip's status is {@code waiting}.
     *
     * @throws UnsupportedOperationException if no chip of this name has a board test
     * @throws IllegalStateException if the chip is not online, as during another test
     */
    BoardTest start(String chip);
}
