package io.pilotlight.shell.internal.cli;

import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The words after a command's name. Options may stand anywhere before {@code --}. */
public final class CommandArguments {

    private final Syntax syntax;
    private final List<String> operands = new ArrayList<>();
    private final Map<Option, String> options = new HashMap<>();

    private CommandArguments(Syntax syntax) {
        this.syntax = syntax;
    }

    public static CommandArguments parse(Syntax syntax, List<String> words) {
        CommandArguments arguments = new CommandArguments(syntax);
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(arguments.operands::add);
            } else if (word.startsWith("--")) {
                arguments.readOption(word, rest);
            } else {
                arguments.operands.add(word);
            }
        }
        if (!arguments.has(Option.HELP)) {
            arguments.countOperands();
        }
        return arguments;
    }

    /** An operand that the syntax requires. */
    public String operand(int index) {
        return operands.get(index);
    }

    /** An operand, converted by a parser that refuses with an {@link IllegalArgumentException}. */
    public <T> Optional<T> operand(int index, Function<String, T> parser) {
        String name = syntax.operandNames().get(index).replaceAll("\\W", "");
        return operandsFrom(index).stream().findFirst().map(text -> convert(name, text, parser));
    }

    public List<String> operandsFrom(int index) {
        return operands.stream().skip(index).toList();
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    /** An option's value, converted by a parser that refuses with an {@link IllegalArgumentException}. */
    public <T> Optional<T> option(Option option, Function<String, T> parser) {
        return Optional.ofNullable(options.get(option)).map(text -> convert(option.name(), text, parser));
    }

    /** The error for a wrong call, which shows the right one. */
    public CommandException misuse(String cause) {
        return CommandException.usage(cause, "Usage: " + syntax.synopsis() + "; see " + syntax.name() + " --help");
    }

    private void readOption(String word, Iterator<String> rest) {
        String[] parts = word.split("=", 2);
        Option option = syntax.allOptions().stream()
                .filter(known -> known.name().equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> misuse("there is no option " + Words.excerpt(parts[0])
                        + Words.hint(
                                parts[0],
                                syntax.allOptions().stream().map(Option::name).toList())));
        String value;
        if (option.value().isEmpty()) {
            if (parts.length == 2) {
                throw misuse(option.name() + " takes no value");
            }
            value = "";
        } else if (parts.length == 2) {
            value = parts[1];
        } else if (rest.hasNext()) {
            value = rest.next();
        } else {
            throw misuse(option.name() + " needs a value, " + option.value());
        }
        if (options.put(option, value) != null) {
            throw misuse(option.name() + " is given twice");
        }
    }

    private void countOperands() {
        List<String> names = syntax.operandNames();
        int given = operands.size();
        if (given < names.size() && !names.get(given).startsWith("[")) {
            throw misuse(names.get(given).replace("...", "") + " is missing");
        }
        if (given > names.size() && !syntax.operands().contains("...")) {
            throw misuse("'" + Words.excerpt(operands.get(names.size())) + "' is one word too many");
        }
    }

    private <T> T convert(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw misuse(name + " is '" + Words.excerpt(text) + "': " + e.getMessage());
        }
    }
}
