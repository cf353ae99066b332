package io.pilotlight.signals.internal.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.signals.internal.SignalFixture;
import io.pilotlight.signals.internal.settings.SignalForm;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LightSurvey;
import io.pilotlight.spi.survey.SignalSurvey;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalCheckTest {

    private final SignalFixture fixture = new SignalFixture();
    private final SignalCheck check = new SignalCheck(fixture.registry);
    private final List<String> told = new ArrayList<>();
    private final Survey survey = (Survey)
            Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Survey.class}, (self, method, args) -> {
                told.add(method.getName() + List.of(args));
                return null;
            });

    @Test
    void acceptsEveryKeyAsAConsoleWritesItAndStartsNothing() {
        Map<String, String> properties = SignalFixture.properties("source=file", "file.path=/run/updating");
        for (Method element : SignalForm.class.getDeclaredMethods()) {
            properties.putIfAbsent(
                    element.getName().replace("$", "").replace('_', '.'), (String) element.getDefaultValue());
        }
        check.check(properties, survey);
        assertThat(told).containsExactly("offer[signal, fault]", "need[lights, light, status]");
        assertThat(fixture.time.pending()).isZero();
    }

    @Test
    void holdsEveryRowAgainstEveryLightAndFindsCycles() {
        List<Runnable> later = new ArrayList<>();
        Map<String, Set<String>> uses = new HashMap<>(Map.of("other", Set.of("fault")));
        LightSurvey.Abilities single = effect -> Optional.of("no matrix").filter(why -> effect.startsWith("text"));
        SignalSurvey whole = (SignalSurvey) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SignalSurvey.class}, (self, method, args) -> {
                    switch (method.getName()) {
                        case "describeSignal" -> uses.put((String) args[0], cast(args[1]));
                        case "withSignals" ->
                            later.add(() -> SignalCheckTest.<Consumer<Object>>cast(args[0])
                                    .accept(uses));
                        case "withEachLight" ->
                            later.add(() -> SignalCheckTest.<BiConsumer<String, Object>>cast(args[0])
                                    .accept("power", single));
                        default -> told.add(method.getName() + List.of(args));
                    }
                    return null;
                });

        check.check(
                SignalFixture.properties(
                        "lights=*", "effect=", "states=1: on | else: text {value}", "while=other", "acknowledges=door"),
                whole);

        assertThat(told).contains("need[while, signal, other]", "need[acknowledges, signal, door]");
        assertThatThrownBy(later.get(0)::run)
                .hasMessageEndingWith("row 2 (else: text {value}): light power cannot show it: no matrix");
        assertThatThrownBy(later.get(1)::run).hasMessage("while: these signals form a cycle: fault -> other -> fault");
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A proxy's arguments have no types.
    private static <T> T cast(Object argument) {
        return (T) argument;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            effect=blnk                                             | effect = blnk: no effect is called blnk
            lights=,                                                | lights = ,: expected the names of lights
            effect=                                                 | effect is missing
            lights=*,status                                         | or * alone
            states=1:on                                             | it takes the place of effect
            effect= states=1:blnk                                   | row 1 (1: blnk): no effect is called blnk
            effect= states=a:on latch=b                             | expected true, false, or conditions of rows
            effect= dim=120%                                        | expected a percentage
            effect={percent}                                        | {percent} needs the key scale
            scale=5..5                                              | expected two different ends
            hysteresis=2dB                                          | 2dB has the unit dB
            source=logic                                            | while is missing
            lamp.test=2h                                            | expected a time of at most 1h
            ttl=0                                                   | ttl = 0: expected a time of at least 1ms
            lach=true                                               | did you mean latch?
            source=fiel                                             | there are event, file,
            file.path=/run/x                                        | this key needs source = file
            source=file                                             | file.path is missing
            source=file file.path=x                                 | expected an absolute path
            source=file file.path=/x poll=1ms                       | expected a time of at least 20ms
            source=network network.interface=../x                   | expected an interface's name
            source=network network.interface=..                     | expected an interface's name
            source=event event.topic=a.b                            | expected a topic such as
            source=event event.topic=a/*/b                          | expected a topic such as
            source=event event.topic=a event.filter=door=front      | expected a filter such as
            source=event event.topic=a event.clear.topic=a          | the same events would raise and clear it
            source=health health.tags=a)(b                          | expected tags without brackets
            source=health health.tags=a health.status=bad           | ok, warn, temporarily-unavailable, critical
            effect= states=down:on source=network network.interface=a | network gives no value
            effect= dim={value} source=time time.days=mon          | time gives no value
            effect= states=1:on source=file file.path=/x            | without file.read = true
            effect= states=else:on source=logic while=a             | logic gives no value
            source=watchdog                                         | watchdog.timeout is missing
            """)
    void refuses(String lines, String message) {
        assertThatThrownBy(() -> check.check(SignalFixture.properties(lines.split(" ")), survey))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining(message);
    }
}
