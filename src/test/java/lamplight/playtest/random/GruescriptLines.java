package lamplight.playtest.random;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Lister;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Orderer;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.Signature;

/** Makes instructions from Gruescript's tables, with arguments of the kinds that they ask for. */
final class GruescriptLines {
    static final String PROCEDURE = "meddle";

    /** A game that can reach one of these has no model, so few games have them. */
    private static final Set<Opcode> RARE =
            Set.of(Assertion.JS, Command.CREATE, Command.CREATEROOM, Command.DESTROYROOM);

    private final Choices choices;
    private final Setting setting;
    private final KeywordSupply<Opcode> assertions;
    private final KeywordSupply<Opcode> commands;
    private final KeywordSupply<Loop> loops;
    private final KeywordSupply<Lister> listers;
    private final KeywordSupply<Orderer> orderers;
    private final Set<Parameter> kindsUsed = EnumSet.noneOf(Parameter.class);

    /** What stands for the entry of a loop, or for the argument of a procedure, while one is being written. */
    private String subject = "";

    private boolean isInProcedure;
    private boolean changesCounter;

    GruescriptLines(Choices choices, Setting setting) {
        this.choices = choices;
        this.setting = setting;
        assertions = new KeywordSupply<>(choices, List.of(Assertion.values()), 2, RARE);
        commands = new KeywordSupply<>(choices, List.of(Command.values()), 3, RARE);
        loops = new KeywordSupply<>(choices, List.of(Loop.values()), 1, Set.of());
        listers = new KeywordSupply<>(choices, List.of(Lister.values()), 1, Set.of());
        orderers = new KeywordSupply<>(choices, List.of(Orderer.values()), 1, Set.of());
    }

    boolean hasKeywordsLeft() {
        return Stream.of(assertions, commands, loops).anyMatch(KeywordSupply::hasShareLeft);
    }

    boolean callsProcedure() {
        return kindsUsed.contains(Parameter.PROCEDURE);
    }

    boolean changesCounter() {
        return changesCounter;
    }

    String assertion() {
        return choices.sometimes(3, "!") + line(next(assertions));
    }

    String command() {
        Opcode command = next(commands);
        changesCounter |= command == Command.ADD;
        return line(command);
    }

    /** A command, or a loop with the rest of its block. */
    String effect() {
        if (!choices.oneIn(loops.hasShareLeft() ? 3 : 10)) {
            return command();
        }
        Orderer order = orderers.next();
        String heading = loops.next().word() + " "
                + (order == Orderer.FORWARD ? choices.sometimes(2, "forward ") : order.word() + " ");
        return heading + line(listers.next()) + "\n  " + String.join("\n  ", about("$this"));
    }

    /** The instructions of a procedure whose argument is {@code x}. It does not call itself. */
    List<String> procedure() {
        isInProcedure = true;
        return about("$x");
    }

    private List<String> about(String newSubject) {
        subject = newSubject;
        List<String> lines = choices.some(0, 1, this::assertion);
        lines.add(command());
        subject = "";
        return lines;
    }

    private Opcode next(KeywordSupply<Opcode> supply) {
        Opcode opcode = supply.next();
        return isInProcedure && opcode.parameters().contains(Parameter.PROCEDURE) ? next(supply) : opcode;
    }

    private String line(Signature keyword) {
        List<String> words = new ArrayList<>(List.of(keyword.word()));
        keyword.parameters().forEach(kind -> words.add(argument(kind, keyword)));
        return String.join(" ", words);
    }

    private String argument(Parameter kind, Signature keyword) {
        kindsUsed.add(kind);
        return switch (kind) {
            case THING -> named(choices.oneIn(10) ? choices.anyOf("$held", "$v") : setting.thing());
            case ROOM -> choices.oneIn(6) ? choices.anyOf("$room", setting.thing() + ".loc") : setting.room();
            case ENTITY -> named(choices.oneIn(2) ? setting.thing() : choices.anyOf(Setting.START, setting.room()));
            case NEW_THING -> choices.anyOf("gem", setting.item());
            case NEW_ROOM -> "attic";
            case TAG -> choices.anyOf("f1", "f1", "f1", "f2", "f2", "dark", "portable", "worn", "lightsource");
            case TAGS -> argument(Parameter.TAG, keyword) + " " + argument(Parameter.TAG, keyword);
            case VARIABLE -> variable(keyword);
            case PROCEDURE -> PROCEDURE;
            case DIRECTION -> choices.anyOf("north", "south", "east");
            case VALUE -> value();
            case VALUES -> named(setting.item()) + " " + value();
            case NUMBER -> choices.anyOf("0", "1", "1", "2", "2", "3", "$n");
            case LIST -> line(listers.next());
            case TEXT -> choices.anyOf("Hmm", "Hmm", setting.item(), "{$n}", "{$room}");
            case CODE -> script();
            case PROPERTY, VERB, OBJECT, SWITCH, PERSON, AREA, COLOUR, PHRASE, CASE, VERBS, ARGUMENTS ->
                throw new AssertionError("No argument can be made for " + kind);
        };
    }

    private String named(String otherwise) {
        return subject.isEmpty() || choices.oneIn(4) ? otherwise : subject;
    }

    /** Sums are done only in the counter, which has a limit. */
    private String variable(Signature keyword) {
        return keyword.parameters().contains(Parameter.NUMBER)
                ? "n"
                : choices.anyOf("v", "v", "v", "n", "f2", "cantsee", "maxinv", Setting.START + ".f1");
    }

    private String value() {
        return switch (choices.between(1, 4)) {
            case 1 -> choices.anyOf("0", "1");
            case 2 -> choices.anyOf("$n", "$v", "$v", "$held", "$room", setting.item() + ".loc", "hall.dir.north");
            case 3 -> setting.room();
            default -> named(setting.item());
        };
    }

    private String script() {
        return choices.anyOf(
                "open('hall', 'east', '" + setting.room() + "')",
                "carry('" + setting.item() + "')",
                "hide('" + setting.item() + "') || true",
                "tag('hall', 'f1')",
                "getVar('n') > 0 || carried('" + setting.item() + "')");
    }
}
