package io.pilotlight.http.internal.login;

/**
 * A request's credentials, and what tells its sender from others.
 *
 * @param user whom the credentials name, or empty for an unknown user
 * @param fingerprint equal for equal credentials
 * @param hasCookie whether it has the cookie that a login as this user gives
 */
record LoginAttempt(String user, String fingerprint, String address, int port, boolean hasCookie) {

    String sender() {
        return user + " at " + address;
    }

    String connection() {
        return sender() + " port " + port;
    }
}
