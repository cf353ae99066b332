package io.pilotlight.http.internal.login;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Remembers who has logged in and who has failed, to choose the budget that an attempt draws on. A guesser then uses
 * up only the budget of those who cannot be told from it. All that it holds is bounded. The caller locks.
 */
final class LoginHistory {

    /** Addresses that have never logged in get a budget each up to this number, and share one beyond it. */
    static final int MOST_STRANGERS = 16;

    private static final int MOST_REMEMBERED = 256;

    private final Set<String> senders = new LinkedHashSet<>();
    private final Set<String> connections = new LinkedHashSet<>();
    private final Set<String> wrongCredentials = new LinkedHashSet<>();
    private final Map<String, GuessBudget> knownBudgets = new HashMap<>();
    private final Map<String, GuessBudget> strangerBudgets = new HashMap<>();

    GuessBudget budgetOf(LoginAttempt attempt, long now) {
        knownBudgets.values().removeIf(budget -> budget.isUnusedAt(now));
        strangerBudgets.values().removeIf(budget -> budget.isUnusedAt(now));
        if (attempt.hasCookie()) {
            return budget(knownBudgets, attempt.user() + " by cookie", now);
        }
        if (connections.contains(attempt.connection())) {
            return budget(knownBudgets, attempt.user() + " by connection", now);
        }
        if (senders.contains(attempt.sender())) {
            return budget(knownBudgets, attempt.sender(), now);
        }
        boolean hasOwn = strangerBudgets.containsKey(attempt.address()) || strangerBudgets.size() < MOST_STRANGERS;
        return budget(strangerBudgets, hasOwn ? attempt.address() : "the rest", now);
    }

    void succeeded(LoginAttempt attempt) {
        remember(senders, attempt.sender());
        remember(connections, attempt.connection());
    }

    /** Tells whether it was a new guess. A client that keeps sending an old password learns nothing by that. */
    boolean failed(LoginAttempt attempt) {
        // A proxy passes the requests of many over one connection.
        connections.remove(attempt.connection());
        return remember(wrongCredentials, attempt.address() + " " + attempt.fingerprint());
    }

    private static GuessBudget budget(Map<String, GuessBudget> budgets, String key, long now) {
        return budgets.computeIfAbsent(key, unused -> new GuessBudget(now));
    }

    /** Makes an entry the newest, and forgets the oldest if there are too many. Tells whether it is new. */
    private static boolean remember(Set<String> entries, String entry) {
        boolean isNew = !entries.remove(entry);
        entries.add(entry);
        if (entries.size() > MOST_REMEMBERED) {
            entries.remove(entries.iterator().next());
        }
        return isNew;
    }
}
