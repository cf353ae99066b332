package io.pilotlight.http.internal.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The users' passwords, and the check of HTTP Basic credentials against them. */
final class Passwords {

    private static final Logger LOG = LoggerFactory.getLogger(Passwords.class);
    private static final String SCHEME = "Basic ";

    /** Digests of {@code user:password}. They all have one length, so comparing them tells nothing by its time. */
    private final Map<User, byte[]> digests = new EnumMap<>(User.class);

    /** Takes each password from the environment, else from its file. Only the admin's is ever generated. */
    Passwords(Map<String, String> environment, Path directory) {
        for (User user : User.values()) {
            Optional.ofNullable(environment.get(user.variable()))
                    .filter(password -> !password.isEmpty() && isAcceptable(user, password, "$" + user.variable()))
                    .or(() -> stored(user, new PasswordFile(directory.resolve(user.fileName()))))
                    .ifPresent(password -> digests.put(user, digest((user + ":" + password).getBytes(UTF_8))));
        }
    }

    /** The user that an {@code Authorization} header proves. */
    Optional<User> check(String authorization) {
        byte[] given = digest(credentials(authorization));
        return digests.entrySet().stream()
                .filter(login -> MessageDigest.isEqual(login.getValue(), given))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The user that an {@code Authorization} header names, whatever its password. */
    static Optional<User> claimedUser(String authorization) {
        String credentials = new String(credentials(authorization), UTF_8);
        return Stream.of(User.values())
                .filter(user -> credentials.startsWith(user + ":"))
                .findFirst();
    }

    /** Tells credentials apart without keeping them, since a wrong password may be nearly right. */
    static String fingerprint(String authorization) {
        return HexFormat.of().formatHex(digest(credentials(authorization)));
    }

    /** Empty if the header is malformed. */
    private static byte[] credentials(String authorization) {
        if (!authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return new byte[0];
        }
        try {
            return Base64.getDecoder()
                    .decode(authorization.substring(SCHEME.length()).strip());
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }

    private static Optional<String> stored(User user, PasswordFile file) {
        try {
            Optional<String> password = file.read();
            if (password.isPresent()) {
                restrict(file);
                return password.filter(
                        text -> isAcceptable(user, text, file.path().toString()));
            }
            if (user == User.ADMIN) {
                password = Optional.of(file.generate());
                LOG.info("The password of the user {} is in {}", user, file.path());
            }
            return password;
        } catch (IOException e) {
            LOG.error("{} cannot log in: ${} is not set, and {}", user, user.variable(), e.toString());
            return Optional.empty();
        }
    }

    private static void restrict(PasswordFile file) {
        try {
            file.restrict();
        } catch (IOException e) {
            LOG.warn("Other users may have access to {}: {}", file.path(), e.toString());
        }
    }

    private static boolean isAcceptable(User user, String password, String origin) {
        boolean guessable = password.equals(user.toString());
        if (guessable) {
            LOG.error("Ignoring {}: a password must differ from its user name", origin);
        }
        return !guessable;
    }

    private static byte[] digest(byte[] credentials) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(credentials);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
