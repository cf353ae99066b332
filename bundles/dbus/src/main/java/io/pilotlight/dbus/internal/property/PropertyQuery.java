package io.pilotlight.dbus.internal.property;

import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Which property to follow.
 *
 * @param members the way into a struct, an array or a dictionary, from the outside in
 */
public record PropertyQuery(
        String service, ObjectLocator object, String interfaceName, String property, List<String> members) {
    /** Reports the property's content. A member that is not there, like a blank text, is no value. */
    void report(Object content, Condition condition) {
        Object selected = content;
        for (String member : members) {
            if (!(selected instanceof Map || selected instanceof List)) {
                condition.unknown(property + " has no member " + Words.excerpt(member));
                return;
            }
            if (selected instanceof List<?> list) {
                if (!member.matches("\\d{1,9}")) {
                    condition.unknown(property + " has numbered members, and none called " + Words.excerpt(member));
                    return;
                }
                int index = Integer.parseInt(member);
                selected = index < list.size() ? list.get(index) : "";
            } else {
                selected = Objects.requireNonNullElse(((Map<?, ?>) selected).get(member), "");
            }
        }
        reportSelected(selected, condition);
    }

    private void reportSelected(Object selected, Condition condition) {
        if (selected instanceof List<?> list) {
            reportSelected(list.isEmpty() ? "" : list.get(0), condition);
        } else if (selected instanceof Map<?, ?> map) {
            condition.unknown(property + " is a dictionary, so dbus.member must name one of "
                    + Words.excerpt(map.keySet().toString()));
        } else if (selected.toString().isBlank()) {
            condition.set(false);
        } else {
            condition.setValue(selected.toString());
        }
    }
}
