package io.pilotlight.dbus.internal.connection;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.types.Variant;

/**
 * A reply or a signal. A header that it lacks is empty.
 *
 * @param arguments each a string, a list for a struct or an array, or a map from strings for a dictionary
 */
public record BusMessage(String sender, String path, String interfaceName, String member, List<Object> arguments) {
    static BusMessage of(Message message) throws DBusException {
        return new BusMessage(
                Objects.toString(message.getSource(), ""),
                Objects.toString(message.getPath(), ""),
                Objects.toString(message.getInterface(), ""),
                Objects.toString(message.getName(), ""),
                items(Objects.requireNonNullElse(message.getParameters(), new Object[0])));
    }

    /** An empty string if there are fewer. */
    public Object argument(int index) {
        return index < arguments.size() ? arguments.get(index) : "";
    }

    private static Object plain(Object value) {
        if (value instanceof Variant<?> variant) {
            return plain(variant.getValue());
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> members = new TreeMap<>();
            map.forEach((key, member) -> members.put(plain(key).toString(), plain(member)));
            return members;
        }
        if (value instanceof List<?> list) {
            return items(list.toArray());
        }
        return value.getClass().isArray() ? items(value) : text(value);
    }

    private static List<Object> items(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(i -> plain(Array.get(array, i)))
                .toList();
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "";
        }
        if (value instanceof Byte unsigned) {
            return Integer.toString(Byte.toUnsignedInt(unsigned));
        }
        return value instanceof DBusPath object ? object.getPath() : value.toString();
    }
}
