package io.pilotlight.api.boardtest;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One run of a board test. However it ends, the chip goes back to its lights. No method blocks. The stages never
 * fail, and may complete on the bus's thread, which their actions must not hold up.
 */
@ProviderType
public interface BoardTest extends AutoCloseable {

    /** A test ends by itself when a question has had no answer for so long. */
    Duration LEASE = Duration.ofMinutes(2);

    /** What the person says. */
    enum Answer {
        /** Also the press of Enter, where that is what the question asks for. */
        YES,
        NO,
        /** Leaves the assumption open. */
        SKIP
    }

    /** The question to answer next, once the chip shows what it is about. Empty when the test has ended. */
    CompletionStage<Optional<BoardQuestion>> question();

    /** Answers the open question, if there is one. Call it at once, since the time of the call may be measured. */
    void answer(Answer answer);

    /** Completes when the test has ended. */
    CompletionStage<BoardReport> report();

    /** Ends the test early. */
    @Override
    void close();
}
