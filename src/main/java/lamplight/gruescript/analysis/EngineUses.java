package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.script.PageScript;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.InstructionParser;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Opcode;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.rename.ScriptSymbols;
import lamplight.language.script.Code;
import lamplight.language.script.Names;
import lamplight.language.script.Term;
import lamplight.text.Range;
import lamplight.text.ScriptToken;

/** Finds the symbols that a script hands to the engine's calls, or looks up in its {@code Game}. */
final class EngineUses implements ScriptSymbols {
    /** For each call that is not an instruction, one that takes the same arguments. */
    private static final Map<String, Opcode> LIKE_INSTRUCTION = byCall(Map.of(
            Assertion.CARRIED, "hold take_away give_hero worn in_scope location_of name the_thing a_thing",
            Assertion.AT, "put_hero is_lit",
            Assertion.HAS, "hasTag has_tag add_tag remove_tag set_tags clear_tags get_tags getThingOrRoom",
            Assertion.TRY, "runProc",
            Command.FREEZE, "getVar getVariableValue",
            Command.WRITE, "setVar",
            Command.SAY, "say_if expandBraces"));

    /** In the game's script these are the browser's. */
    private static final Set<String> TAKEN_BY_BROWSER = Set.of("name", "open", "close", "status");

    private static final String UNKNOWN = "$_";
    private static final String ENTITY =
            "(?:Game\\.(?:things|rooms)(?:\\.[^.]+|\\[[^]]+])|(?:getThingOrRoom|held_thing|hero_location)\\([^)]*\\))";

    /** What a key is of each of the engine's tables, or what is looked for in each of its lists. */
    private static final List<Meaning> KEYS = List.of(
            new Meaning("Game\\.vars", Kind.VARIABLE),
            new Meaning("Game\\.things", Kind.THING),
            new Meaning("Game\\.rooms", Kind.ROOM),
            new Meaning(ENTITY + "\\.props", Kind.PROPERTY),
            new Meaning("(?:" + ENTITY + "\\.tags|get_tags\\([^)]*\\))\\.(?:includes|indexOf)", Kind.TAG),
            new Meaning("(?:Game\\.inventory|get_things_in_scope\\(\\))\\.(?:includes|indexOf)", Kind.THING));

    private static final List<Meaning> ANSWERS = List.of(
            new Meaning(reading("room") + "|location_of\\([^)]*\\)|hero_location\\(\\)\\.name", Kind.ROOM),
            new Meaning(ENTITY + "\\.(?:props\\.loc|directions\\.\\w+)", Kind.ROOM),
            new Meaning(reading("held|conversation") + "|Game\\.held|held_thing\\(\\)\\.name", Kind.THING),
            new Meaning(reading("verb"), Kind.VERB),
            new Meaning(reading("(?!direction\\b)\\w+"), Kind.VALUE));

    private record Meaning(String pattern, Kind kind) {}

    private final OccurrenceFinder symbols;
    private final PageScript script;

    EngineUses(Index index, PageScript script) {
        this.symbols = new OccurrenceFinder(index);
        this.script = script;
    }

    private static Map<String, Opcode> byCall(Map<Opcode, String> calls) {
        Map<String, Opcode> table = new HashMap<>(Keywords.OPCODES);
        calls.forEach((opcode, names) -> Stream.of(names.split(" ")).forEach(name -> table.put(name, opcode)));
        return Map.copyOf(table);
    }

    private static String reading(String variables) {
        return "(?:getVar|getVariableValue)\\('(?:%1$s)'\\)|Game\\.vars\\.(?:%1$s)".formatted(variables);
    }

    @Override
    public Symbol room(String name) {
        return new Symbol(GruescriptKinds.ROOM, name, false);
    }

    @Override
    public Optional<Symbol> comparedWith(String expression, String word) {
        return meant(ANSWERS, expression, word);
    }

    private Optional<Symbol> meant(List<Meaning> meanings, String expression, String word) {
        return meanings.stream()
                .filter(meaning -> expression.matches("(?:window\\.)?(?:" + meaning.pattern() + ")"))
                .findFirst()
                .flatMap(meaning -> symbols.symbolOf(new Mention(meaning.kind(), Use.TESTS, word, new Range(0, 0))));
    }

    @Override
    public Optional<List<Occurrence>> in(Code code, Term string) {
        return asKey(code, string).map(List::of).or(() -> asArgument(code, string));
    }

    private Optional<Occurrence> asKey(Code code, Term key) {
        boolean isAlone = key.isPartOf(Term.Kind.MEMBER, 1)
                || (key.parent().kind == Term.Kind.CALL && key.parent().parts.size() == 2);
        return Optional.of(key.parent())
                .filter(outer -> isAlone)
                .flatMap(outer -> meant(KEYS, outer.part(0).meaning(), key.text))
                .map(symbol -> new Occurrence(symbol, code.placeOf(key), false));
    }

    /** The engine runs a call as the instruction that its arguments spell, so it is read as one here too. */
    private Optional<List<Occurrence>> asArgument(Code code, Term string) {
        Term called = string.parent();
        Opcode opcode = called.kind == Term.Kind.CALL ? LIKE_INSTRUCTION.get(called.name()) : null;
        if (opcode == null || opcode == Assertion.JS || !isEngines(code, called.part(0))) {
            return Optional.empty();
        }
        List<Term> arguments = called.arguments();
        int own = arguments.indexOf(string);
        List<String> words = new ArrayList<>(List.of(opcode.word()));
        arguments.forEach(argument -> words.add(
                argument.isQuoted() ? code.script().token(argument.from).text().replaceAll("[#:\\n]", "?") : UNKNOWN));
        int start = String.join(" ", words.subList(0, own + 1)).length() + 1;
        while (words.size() <= opcode.parameters().size()) {
            words.add(UNKNOWN);
        }
        return InstructionParser.parseAlone(String.join(" ", words)) instanceof Instruction.Call call
                ? Optional.of(occurrencesIn(call, start, code, code.script().token(string.from)))
                : Optional.empty();
    }

    /** Those in the string that starts at an offset of the instruction. */
    private List<Occurrence> occurrencesIn(Instruction.Call call, int start, Code code, ScriptToken string) {
        List<Occurrence> found = new ArrayList<>();
        int shift = string.start() - start;
        for (Mention mention : new MentionFinder(call).mentions()) {
            Range range =
                    new Range(mention.range().start() + shift, mention.range().end() + shift);
            if (new Range(string.start(), string.end()).contains(range)) {
                symbols.symbolOf(mention)
                        .ifPresent(symbol ->
                                found.add(new Occurrence(symbol, code.places().apply(range), false)));
            }
        }
        return found;
    }

    /** Whether a name that is called is certain to be the engine's, and not something of the author's own. */
    private boolean isEngines(Code code, Term callee) {
        String name = callee.name();
        boolean isTaken = (code.isFile() || callee.kind == Term.Kind.MEMBER) && TAKEN_BY_BROWSER.contains(name);
        return Names.isVariable(callee)
                && !isTaken
                && new Names(List.of(code)).namesakesOf(callee).stream().noneMatch(Term::isTarget)
                && !script.hasOuterFunction(name);
    }
}
