package io.pilotlight.chip.support.internal.settings;

import io.pilotlight.chip.support.CascadeRole;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.Gpio;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One valid configuration of a chip.
 *
 * @param part the driver's, kept here so that it can be read under a lock
 * @param refresh in nanoseconds, or {@link FrameSource#NEVER}
 * @param layout the program's, with the budget
 */
public record ChipSettings(
        String name,
        ChipDriver driver,
        String part,
        BusAddress busAddress,
        long refresh,
        Optional<String> sdb,
        ChipProgram program,
        Layout layout) {

    private static final List<String> STRAPS = List.of("gnd", "scl", "sda", "vcc");
    private static final Duration SHORTEST_REFRESH = Duration.ofMillis(10);

    /** The keys that every chip has, whether its driver's form shows them or not. */
    @interface CommonKeys {
        public String name() default "";

        public String bus() default "";

        public String address() default "";

        String current() default "";

        public String refresh() default "5s";

        public String sdb() default "";

        String current_budget() default "";
    }

    public static ChipSettings parse(ChipDriver driver, Map<String, ?> properties) {
        Settings settings = Settings.read(properties, List.of(CommonKeys.class, driver.form()));
        String bus = settings.get("bus", Words::name);
        int address = settings.find("address", text -> address(driver, text))
                .orElse(driver.addresses().get(0));
        long refresh = settings.get("refresh", ChipSettings::refreshNanos);
        ChipProgram program = driver.configure(settings).withRefresh(refresh);
        int levelBudget = settings.find("current.budget", text -> levelBudget(program, text))
                .orElse(Layout.UNLIMITED);
        return new ChipSettings(
                Settings.nameOf(properties),
                driver,
                driver.part(),
                new BusAddress(bus, address),
                refresh,
                settings.find("sdb", Words::name),
                program,
                program.layout().withLevelBudget(levelBudget));
    }

    public boolean isSlave() {
        return program.cascade().filter(CascadeRole::slave).isPresent();
    }

    public boolean isMaster() {
        return program.cascade().isPresent() && !isSlave();
    }

    public ChipSettings withoutMark() {
        return new ChipSettings(name, driver, part, busAddress, refresh, sdb, program.withoutMark(), layout);
    }

    public Optional<String> interruptLine() {
        return program.gpio().flatMap(Gpio::interruptLine);
    }

    public List<Gpio.Pin> pins() {
        return program.gpio().map(Gpio::pins).orElse(List.of());
    }

    public String lineName(Gpio.Pin pin) {
        return name + "." + pin.name();
    }

    private static int address(ChipDriver driver, String text) {
        List<Integer> addresses = driver.addresses();
        boolean strapped = addresses.size() == STRAPS.size();
        String given = Words.fold(text);
        if (strapped && STRAPS.contains(given)) {
            return addresses.get(STRAPS.indexOf(given));
        }
        int number = given.matches("\\d{1,3}|0x\\p{XDigit}{1,4}")
                ? Values.integer(0, 0xFFFF).apply(given)
                : -1;
        if (addresses.contains(number)) {
            return number;
        }
        if (addresses.contains(number >> 1)) {
            throw new IllegalArgumentException(
                    "that is the 8-bit form of an address; did you mean " + BusAddress.hex(number >> 1) + "?");
        }
        String hint = addresses.stream()
                .filter(address -> given.matches(Integer.toHexString(address) + "h?"))
                .map(address -> "; did you mean " + BusAddress.hex(address) + "?")
                .collect(Collectors.joining());
        throw new IllegalArgumentException("expected "
                + addresses.stream().map(BusAddress::hex).collect(Collectors.joining(", "))
                + (strapped ? ", or the AD strap " + String.join(", ", STRAPS) : "")
                + hint);
    }

    /** Reads the key {@code refresh}. */
    public static long refreshNanos(String text) {
        if (Words.fold(text).equals("off")) {
            return FrameSource.NEVER;
        }
        String expected = "expected a time of " + Values.print(SHORTEST_REFRESH) + " or more, such as 5s, or off";
        Duration interval;
        try {
            interval = Values.duration(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(expected, e);
        }
        if (interval.compareTo(SHORTEST_REFRESH) < 0) {
            throw new IllegalArgumentException(expected);
        }
        return interval.toNanos();
    }

    private static int levelBudget(ChipProgram program, String text) {
        double perLevel = program.milliamps() * program.duty() / Layout.FULL;
        double levels = Math.floor(Values.milliamps(text) / perLevel + 1e-9) - program.reservedLevels();
        int channels = program.layout().size();
        if (levels < channels) {
            long least = (long) Math.ceil((channels + program.reservedLevels()) * perLevel);
            throw new IllegalArgumentException("too little to light every channel; expected " + least + "mA or more");
        }
        return (int) Math.min(levels, Layout.UNLIMITED);
    }
}
