package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.InstructionParser;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** What a {@code js} script can ask of the engine. */
public final class ScriptBridge {
    /** The source of a JavaScript function of {@code (engine, code)}, which evaluates the code among the game's calls. */
    public static final String FUNCTION = """
            (function (engine, code) {
              function call(request) {
                return function () {
                  var answer = String(engine(request, Array.prototype.map.call(arguments, String)));
                  if (answer.charAt(0) === '!') { throw new Error(answer.slice(1)); }
                  var value = answer.slice(1);
                  return answer.charAt(0) === '?' ? value === 'true' : answer.charAt(0) === '#' ? Number(value) : value;
                };
              }
              var calls = {getVar: call('getVar'), setVar: call('setVar'), hold: call('give'), hasTag: call('has')};
              String(engine('opcodes', [])).slice(1).split(' ').forEach(function (word) { calls[word] = call(word); });
              calls.Math = Object.create(Math, {random: {value: call('nextRandom')}});
              calls.Game = {vars: new Proxy({}, {
                get: function (target, name) { return calls.getVar(name); },
                set: function (target, name, value) { calls.setVar(name, value); return true; }
              })};
              with (calls) { return !!eval(code); }
            })""";

    private static final int STEPS_PER_SCRIPT = 1000;
    private static final int RANDOM_RESOLUTION = 1 << 30;

    private final TurnContext context;
    private final Interpreter interpreter;
    private @Nullable GameFaultException runaway;

    ScriptBridge(TurnContext context, Interpreter interpreter) {
        this.context = context;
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

    /** The first character of an answer gives its type: {@code ?} boolean, {@code #} number, {@code "} text, {@code !} fault. */
    private String answer(String request, List<String> arguments, Optional<Span> source) {
        try {
            context.at(source);
            context.steps.spend(10);
            return switch (request) {
                case "opcodes" -> '"' + String.join(" ", Keywords.OPCODES.keySet());
                case "nextRandom" -> "#" + (double) context.world.random.below(RANDOM_RESOLUTION) / RANDOM_RESOLUTION;
                case "getVar" -> typed(context.world.variable(argument(arguments, 0)));
                case "setVar" -> setVariable(argument(arguments, 0), argument(arguments, 1));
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
