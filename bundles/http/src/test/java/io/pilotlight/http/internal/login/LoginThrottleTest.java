package io.pilotlight.http.internal.login;

import static io.pilotlight.http.internal.login.LoginThrottle.Answer.RIGHT;
import static io.pilotlight.http.internal.login.LoginThrottle.Answer.TRY_LATER;
import static io.pilotlight.http.internal.login.LoginThrottle.Answer.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.http.internal.login.LoginThrottle.Answer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LoginThrottleTest {

    private static final String SHARED = "192.0.2.1";

    private final List<Long> delays = new ArrayList<>();
    private long now;
    private int ports;
    private Runnable whileWaiting = () -> {};
    private final LoginThrottle throttle = new LoginThrottle(() -> now, millis -> {
        delays.add(millis);
        whileWaiting.run();
    });

    @Test
    void theDelayDoublesUpToASecondAndIsForgottenAfterAMinute() {
        guesses(4);
        now += Duration.ofMinutes(1).toNanos();
        guesses(1);
        assertThat(delays).containsExactly(250L, 500L, 1000L, 1000L, 250L);
    }

    @Test
    void rightPasswordsCostNothing() {
        for (int i = 0; i < 1000; i++) {
            assertThat(logIn("admin", SHARED)).isEqualTo(RIGHT);
        }
        assertThat(delays).isEmpty();
    }

    @Test
    void afterFiveGuessesEachPasswordWaitsASecondLongerThanTheLast() {
        guesses(5);
        delays.clear();

        guesses(2);

        assertThat(logIn("admin", SHARED)).isEqualTo(RIGHT);
        assertThat(delays).containsExactly(1000L, 2000L, 3000L);
    }

    @Test
    void withFourWaitingTheRightPasswordIsTurnedAwayLikeAWrongOne() {
        assertThat(duringAFlood(() -> List.of(logIn("admin", SHARED), guess(SHARED))))
                .containsExactly(TRY_LATER, TRY_LATER);
    }

    @Test
    void thoseWhoCanBeToldFromTheGuesserGetInAtOnce() {
        LoginAttempt keptOpen = new LoginAttempt("admin", "right", SHARED, 0, false);
        throttle.answer(keptOpen, true);
        logIn("monitor", SHARED);

        assertThat(duringAFlood(() -> List.of(
                        throttle.answer(keptOpen, true),
                        throttle.answer(new LoginAttempt("admin", "right", SHARED, ++ports, true), true),
                        logIn("monitor", SHARED),
                        logIn("admin", "192.0.2.2"))))
                .containsOnly(RIGHT);
    }

    @Test
    void repeatingOneWrongPasswordDelaysNobodyElse() {
        for (int i = 0; i < 100; i++) {
            assertThat(throttle.answer(new LoginAttempt("admin", "old", SHARED, ++ports, false), false))
                    .isEqualTo(WRONG);
        }
        delays.clear();

        assertThat(logIn("admin", SHARED)).isEqualTo(RIGHT);
        assertThat(delays).isEmpty();
    }

    @Test
    void manyAddressesShareABudgetButNotWithOneThatHasLoggedIn() {
        logIn("admin", SHARED);
        for (int i = 0; i < LoginHistory.MOST_STRANGERS + 5; i++) {
            guess("198.51.100." + i);
        }
        delays.clear();

        logIn("admin", SHARED);
        assertThat(delays).isEmpty();
        logIn("admin", "198.51.100.200");
        assertThat(delays).containsExactly(1000L);
    }

    @Test
    void loggingInAsOneUserBuysNoGuessesAtTheOther() {
        for (int i = 0; i < 10; i++) {
            throttle.answer(new LoginAttempt("monitor", "right", SHARED, 0, false), true);
            throttle.answer(new LoginAttempt("admin", "guess " + i, SHARED, 0, false), false);
        }
        assertThat(delays).endsWith(4000L, 5000L);
    }

    /** Uses the budget up, and has each further guess arrive while the one before it waits. */
    private List<Answer> duringAFlood(Supplier<List<Answer>> attempts) {
        guesses(5);
        delays.clear();
        List<Answer> answers = new ArrayList<>();
        whileWaiting = () -> {
            if (delays.size() < LoginThrottle.MOST_WAITING) {
                guess(SHARED);
            } else {
                answers.addAll(attempts.get());
            }
        };
        guess(SHARED);
        assertThat(delays).hasSize(LoginThrottle.MOST_WAITING);
        return answers;
    }

    private void guesses(int count) {
        for (int i = 0; i < count; i++) {
            assertThat(guess(SHARED)).isEqualTo(WRONG);
        }
    }

    private Answer guess(String address) {
        ports++;
        return throttle.answer(new LoginAttempt("admin", "guess " + ports, address, ports, false), false);
    }

    private Answer logIn(String user, String address) {
        return throttle.answer(new LoginAttempt(user, "right", address, ++ports, false), true);
    }
}
