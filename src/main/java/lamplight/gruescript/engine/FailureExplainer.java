package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Value;

/** Says what the values were when an assertion failed. */
final class FailureExplainer {
    private final TurnContext context;
    private final World world;

    FailureExplainer(TurnContext context) {
        this.context = context;
        this.world = context.world;
    }

    String valuesOf(Instruction.Call call) {
        List<String> facts = new ArrayList<>();
        for (Operand operand : call.arguments()) {
            if (!(operand instanceof Operand.Literal)) {
                facts.add(spell(operand) + " is " + value(operand));
            }
        }
        if (call.opcode() instanceof Assertion assertion) {
            facts.addAll(valuesOf(assertion, call.arguments()));
        } else {
            facts.add(call.negated() ? "it succeeded" : "it failed");
        }
        return String.join("; ", facts);
    }

    private List<String> valuesOf(Assertion assertion, List<Operand> arguments) {
        return switch (assertion) {
            case CARRIED, HERE, INSCOPE, VISIBLE, THINGAT, NEAR ->
                arguments.stream()
                        .map(operand -> world.thingNamed(value(operand).text()))
                        .filter(thing -> thing != World.NONE)
                        .map(thing -> world.nameOf(thing) + " is " + whereabouts(world, thing))
                        .toList();
            case HELD ->
                List.of("the player holds " + (world.held == World.NONE ? "nothing" : world.nameOf(world.held)));
            case AT -> List.of("the player is in " + world.nameOf(world.room));
            case HAS, HASANY, HASALL, LITROOM ->
                tagsOf(world.numberOf(value(arguments.get(0)).text()));
            case TAGHERE -> tagsOf(world.room);
            case CANSEE -> List.of("$cantsee is " + world.variable(Variables.CANTSEE));
            case IS ->
                List.of(spell(arguments.get(0)) + " is "
                        + context.evaluator.stored(Resolver.BY_NAME.term(arguments.get(0))));
            case CHANCE -> List.of("the dice said otherwise");
            default -> List.of();
        };
    }

    private Value value(Operand operand) {
        return context.evaluator.value(Resolver.BY_NAME.term(operand));
    }

    static String whereabouts(World world, int thing) {
        if (world.isCarried(thing)) {
            return world.held == thing ? "held" : "carried";
        }
        return world.placeOf(thing) < 0 ? "offstage" : "in " + world.nameOf(world.placeOf(thing));
    }

    private List<String> tagsOf(int entity) {
        if (entity == World.NONE) {
            return List.of();
        }
        List<String> tags = world.entity(entity).tags();
        return List.of(world.nameOf(entity) + " has " + (tags.isEmpty() ? "no tags" : String.join(", ", tags)));
    }

    private static String spell(Operand operand) {
        if (operand instanceof Operand.Variable variable) {
            return "$" + variable.name();
        }
        if (operand instanceof Operand.Property property) {
            return spell(property.owner()) + "." + spell(property.key());
        }
        if (operand instanceof Operand.Exit exit) {
            return spell(exit.room()) + ".dir." + spell(exit.direction());
        }
        return ((Operand.Literal) operand).text();
    }
}
