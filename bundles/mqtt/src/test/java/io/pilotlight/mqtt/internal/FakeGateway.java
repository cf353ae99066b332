package io.pilotlight.mqtt.internal;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.common.internal.gateway.GatewayServices;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** A gateway with the chip {@code front}, the light {@code status} and the signal {@code locate}. */
public final class FakeGateway {

    public record Asked(String effect, RequestOptions options) {}

    /** The last effect of each light. */
    public final Map<String, String> effects = new ConcurrentHashMap<>(Map.of("status", "off"));
    /** By light and id. */
    public final Map<String, Asked> requests = new ConcurrentHashMap<>();

    public final List<String> signalCalls = new CopyOnWriteArrayList<>();
    public volatile Runnable onChange = () -> {};
    public volatile Predicate<String> canShow = effect -> true;
    public volatile long droppedFrames;
    public volatile Optional<String> value = Optional.empty();
    public volatile List<Integer> colours = List.of(0xff0000, 0x00ff00, 0x0000ff);

    private final Lights lights = fake(Lights.class, (method, args) -> switch (method) {
        case "list" -> effects.keySet().stream().map(this::light).toList();
        case "find" ->
            Optional.of((String) args[0]).filter(effects::containsKey).map(this::light);
        case "put" -> put((String) args[0], (String) args[1], new Asked((String) args[2], (RequestOptions) args[3]));
        case "canShow" -> canShow.test((String) args[1]);
        case "brightness" -> 1.0;
        case "withdraw" -> requests.remove(args[0] + " " + args[1]) != null;
        default -> throw new UnsupportedOperationException(method);
    });

    private final Signals signals = fake(Signals.class, (method, args) -> switch (method) {
        case "list" -> List.of(signal());
        case "find" -> Optional.of(signal()).filter(signal -> signal.name().equals(args[0]));
        default -> {
            signalCalls.add(method + " " + args[0]);
            value = method.equals("set") ? Optional.of((String) args[1]) : Optional.empty();
            onChange.run();
            yield null;
        }
    });

    public final GatewayServices services = new GatewayServices();

    public FakeGateway() {
        services.lights().add(lights);
        services.signals().add(signals);
        services.hardware()
                .add(fake(Hardware.class, (method, args) -> method.equals("chips") ? List.of(chip()) : List.of()));
    }

    /** A valid configuration, changed by lines of {@code key=value}. */
    public static Map<String, String> properties(String... lines) {
        Map<String, String> properties = new HashMap<>(
                Map.of("service.pid", "pilotlight.mqtt~site", "broker", "tcp://127.0.0.1", "gateway", "gw1"));
        for (String line : lines) {
            String[] parts = line.split("=", 2);
            properties.put(parts[0], parts[1]);
        }
        return properties;
    }

    public static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, args) ->
                        method.getName().equals("equals") ? self == args[0] : answer.apply(method.getName(), args)));
    }

    private boolean put(String light, String id, Asked asked) {
        if (asked.effect().startsWith("nonsense")) {
            throw new IllegalArgumentException("no effect is called nonsense");
        }
        boolean fresh = requests.put(light + " " + id, asked) == null;
        effects.put(light, asked.effect());
        onChange.run();
        return fresh;
    }

    private ChipInfo chip() {
        return new ChipInfo("front", "", Status.ONLINE, "", "main", 0x74, 20, List.of(), 0, false, 0, droppedFrames);
    }

    private LightInfo light(String name) {
        Explanation none = new Explanation(false, "", Optional.empty());
        return new LightInfo(
                name,
                "",
                Status.ONLINE,
                "front",
                "rgb",
                List.of(),
                effects.get(name),
                requestsOf(name),
                none,
                colours,
                "");
    }

    private List<RequestInfo> requestsOf(String light) {
        return requests.entrySet().stream()
                .filter(request -> request.getKey().startsWith(light + " "))
                .map(request -> new RequestInfo(
                        request.getKey().substring(light.length() + 1),
                        "",
                        "",
                        request.getValue().effect(),
                        50,
                        Optional.empty(),
                        true,
                        Optional.empty()))
                .toList();
    }

    private SignalInfo signal() {
        boolean raised = signalCalls.contains("raise locate");
        return new SignalInfo(
                "locate",
                "",
                Status.ONLINE,
                List.of("status"),
                "blink",
                50,
                "",
                raised,
                false,
                raised,
                value,
                Optional.empty(),
                Optional.empty(),
                "");
    }
}
