package lamplight.gruescript.engine;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.InstructionParser;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** What a {@code js} script can ask of the engine. */
final class ScriptBridge {
    private static final int STEPS_PER_SCRIPT = 1000;
    private static final int RANDOM_RESOLUTION = 1 << 30;

    private final TurnContext context;
    private final World world;
    private final Interpreter interpreter;
    private @Nullable GameFaultException runaway;

    ScriptBridge(TurnContext context, Interpreter interpreter) {
        this.context = context;
        this.world = context.world;
        this.interpreter = interpreter;
    }

    boolean run(String code) {
        context.steps.spend(STEPS_PER_SCRIPT);
        Optional<Span> source = context.source();
        try {
            boolean value =
                    context.game.javaScript.run(code, (request, arguments) -> answer(request, arguments, source));
            if (runaway == null) {
                return value;
            }
        } catch (ScriptRunner.Failure failure) {
            if (runaway == null) {
                // A script that failed may have used up all its own steps, so few more of them get to run.
                context.steps.spend(StepCounter.MOST_STEPS / 20);
                throw new GameFaultException("The script failed: " + failure.getMessage());
            }
        }
        throw runaway;
    }

    /** The first character of an answer gives its type: {@code ?} boolean, {@code #} number, {@code "} text, {@code [} names,
     * {@code !} fault. */
    private String answer(String request, List<String> arguments, Optional<Span> source) {
        try {
            context.at(source);
            context.steps.spend(10);
            return switch (request) {
                case "opcodes" -> list(Keywords.OPCODES.keySet());
                case "nextRandom" -> "#" + (double) world.random.below(RANDOM_RESOLUTION) / RANDOM_RESOLUTION;
                case "getVar" -> typed(world.variable(argument(arguments, 0)));
                case "setVar" -> setVariable(argument(arguments, 0), argument(arguments, 1));
                case "variables" -> list(world.variables.names());
                case "things" -> names(world.matching(world::isThing));
                case "rooms" -> names(world.matching(world::isRoom));
                case "inventory" -> names(world.inventory());
                case "tags" -> list(world.entity(entity(arguments)).tags());
                case "properties" ->
                    list(world.entity(entity(arguments)).properties().keySet());
                case "property" -> typed(context.evaluator.propertyOf(entity(arguments), argument(arguments, 2)));
                case "setProperty" -> setProperty(entity(arguments), argument(arguments, 2), argument(arguments, 3));
                case "directions" -> list(exits(arguments).keySet());
                case "exit" -> '"' + exits(arguments).getOrDefault(argument(arguments, 1), "");
                case "expand" -> '"' + context.expander.expand(TemplateParser.valueOf(argument(arguments, 0)));
                case "console" -> log(argument(arguments, 0));
                case ScriptCalls.PAGE_CALL -> notePageCall(argument(arguments, 0));
                default -> "?" + instruction(request, arguments, source);
            };
        } catch (GameFaultException failure) {
            runaway = failure.isRunaway() ? failure : runaway;
            return "!" + failure.getMessage();
        }
    }

    private static String argument(List<String> arguments, int position) {
        String argument = position < arguments.size() ? arguments.get(position) : "";
        if (argument.length() > StepCounter.LONGEST_TEXT) {
            throw new GameFaultException("This text has more than " + StepCounter.LONGEST_TEXT + " characters.");
        }
        return argument;
    }

    private static String typed(Value value) {
        return value.isNumber() ? "#" + value.number() : '"' + value.text();
    }

    private String list(Collection<String> words) {
        context.steps.spend(words.size());
        return "[" + String.join(" ", words);
    }

    private String names(List<Integer> numbers) {
        return list(numbers.stream().map(number -> world.nameOf(number).text()).toList());
    }

    /** The first argument is "thing", "room" or, for either, empty. The second is the name. */
    private int entity(List<String> arguments) {
        Value name = Value.of(argument(arguments, 1));
        return switch (argument(arguments, 0)) {
            case "thing" -> context.evaluator.thing(name);
            case "room" -> context.evaluator.room(name);
            default -> context.evaluator.entity(name);
        };
    }

    private Map<String, String> exits(List<String> arguments) {
        return world.entity(context.evaluator.room(Value.of(argument(arguments, 0))))
                .exits();
    }

    private String log(String message) {
        context.log(false, message);
        return "?true";
    }

    private String notePageCall(String message) {
        interpreter.noteEffect();
        if (world.loggedOnce.contains(message)) {
            return "?false";
        }
        world.loggedOnce =
                Stream.concat(world.loggedOnce.stream(), Stream.of(message)).toList();
        return log(message);
    }

    private String setProperty(int owner, String key, String text) {
        context.steps.spend(text.length() / 8);
        context.evaluator.setProperty(owner, key, TemplateParser.valueOf(text));
        return "?true";
    }

    private String setVariable(String name, String text) {
        context.steps.spend(text.length() / 8);
        context.evaluator.setVariable(name, TemplateParser.valueOf(text));
        return "?true";
    }

    private boolean instruction(String opcode, List<String> arguments, Optional<Span> source) {
        if (opcode.equals(Assertion.JS.word())) {
            throw new GameFaultException("A script cannot call js.");
        }
        String words = argument(List.of(String.join(" ", arguments)), 0);
        String line = opcode + " "
                + words.replace("#", "&num;").replace(":", "&colon;").replace('\n', ' ');
        return interpreter.runAlone(InstructionParser.parseAlone(line), source);
    }
}
