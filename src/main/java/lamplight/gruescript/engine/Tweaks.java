package lamplight.gruescript.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.InstructionParser;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Tweak;
import lamplight.text.Wording;

/** Makes the author's changes to a world. One that cannot be made is a {@link GameFaultException}. */
final class Tweaks {
    private final TurnContext context;
    private final World world;
    private final Interpreter interpreter;

    Tweaks(TurnContext context, Interpreter interpreter) {
        this.context = context;
        this.world = context.world;
        this.interpreter = interpreter;
    }

    void apply(Tweak tweak) {
        if (tweak instanceof Tweak.Teleport teleport) {
            world.room = context.evaluator.room(Value.of(teleport.room()));
        } else if (tweak instanceof Tweak.Fetch fetch) {
            world.give(context.evaluator.thing(Value.of(fetch.item())));
        } else if (tweak instanceof Tweak.Assign assign) {
            assign(assign.key(), assign.value());
        } else {
            execute(InstructionParser.parseAlone(((Tweak.Execute) tweak).instruction()));
        }
    }

    private void execute(Instruction instruction) {
        boolean holds = interpreter.runAlone(instruction, Optional.empty());
        if (instruction instanceof Instruction.Call call && !(call.opcode() instanceof Command)) {
            context.say(holds ? "(That holds.)" : "(That does not hold.)");
        }
    }

    private void assign(String key, String value) {
        String[] path = key.split("\\.", -1);
        if (key.startsWith(GruescriptInspector.VARIABLE)) {
            context.evaluator.setVariable(key.substring(1), TemplateParser.valueOf(value));
        } else if (key.startsWith(GruescriptInspector.PLACE_OF)) {
            place(context.evaluator.thing(Value.of(key.substring(GruescriptInspector.PLACE_OF.length()))), value);
        } else if (key.startsWith(GruescriptInspector.TAGS_OF)) {
            retag(context.evaluator.entityByDistinctName(key.substring(GruescriptInspector.TAGS_OF.length())), value);
        } else if (path.length == 3) {
            execute(InstructionParser.parseAlone("open " + path[0] + " " + path[2] + " " + value));
        } else if (path.length == 2) {
            int owner = context.evaluator.entityByDistinctName(path[0]);
            world.replace(
                    owner,
                    world.entity(owner).withProperty(path[1], WorldBuilder.stored(TemplateParser.valueOf(value))));
        } else {
            throw new GameFaultException(Wording.quote(key) + " is no part of this game's state.");
        }
    }

    private void place(int thing, String place) {
        switch (place) {
            case GruescriptInspector.CARRIED -> world.move(thing, World.CARRIED);
            case GruescriptInspector.OFFSTAGE -> world.put(thing, World.NONE);
            default -> world.put(thing, context.evaluator.room(Value.of(place)));
        }
    }

    private void retag(int number, String words) {
        Entity entity = world.entity(number);
        List<String> tags = Arrays.stream(words.split("[\\s,]+"))
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        world.replace(number, new Entity(entity.declared(), tags, entity.properties(), entity.exits()));
    }
}
