package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Line;
import lamplight.gruescript.syntax.Lister;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.PlayerForm;
import lamplight.gruescript.syntax.Signature;
import lamplight.language.Completion;
import lamplight.language.Completions;
import lamplight.language.Keyword;
import lamplight.language.parsing.ParsedFile;
import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.Span;

/** Works out what belongs at a caret, from the words before it on its line. */
final class Completer {
    private static final Map<BlockKind, String> TEMPLATES = Map.of(
            BlockKind.GAME, "game ${Title}\n\tid ${ID}\n\tauthor ${Author}\n\tversion 1",
            BlockKind.ROOM, "room ${name} ${You're in a room.}\n\t${north} ${destination}",
            BlockKind.THING,
                    "thing ${name} ${short description}\n\tdesc ${A closer look.}\n\tloc ${room}\n\ttags ${portable}",
            BlockKind.VERB, "verb ${verb} ${thing}\n\tsay ${Something happens.}",
            BlockKind.SETVERB, "setverb ${verb} ${thing}\n\theld ${tool}",
            BlockKind.RULE, "rule\n\tat ${room}\n\tsay ${Something happens.}",
            BlockKind.PROC, "proc ${name}\n\tsay ${Something happens.}");

    private final Index index;
    private final Vocabulary vocabulary;
    private final Optional<BlockKind> block;
    private final Source source;
    private final int start;

    Completer(Index index, Optional<ParsedFile.Placed<BlockSummary>> placed, Span caret) {
        this.index = index;
        this.vocabulary = new Vocabulary(index);
        this.block = placed.flatMap(each -> each.block().block().head()).map(Block.Head::kind);
        this.source = caret.source();
        int at = caret.start();
        while (at > 0 && Characters.isNamePart(source.text().charAt(at - 1))) {
            at--;
        }
        this.start = at;
    }

    Completions complete() {
        int lineStart = source.startOfLine(start);
        while (lineStart > 1 && source.text().charAt(lineStart - 2) == '\\') {
            lineStart = source.startOfLine(lineStart - 1);
        }
        String before = source.text().substring(lineStart, start);
        // The mark stands for the word being typed, and keeps the space before it from being trimmed.
        String line = new Line(before + "_", 0, 0).text();
        return new Completions(start, before.contains("#") ? List.of() : after(line.substring(0, line.length() - 1)));
    }

    private List<Completion> after(String line) {
        int brace = line.lastIndexOf('{');
        if (brace > line.lastIndexOf('}')) {
            return inBraces(line.substring(brace + 1).stripLeading());
        }
        List<String> words = List.of(line.split(" ", -1));
        String stem = words.get(words.size() - 1);
        if (words.size() == 1) {
            return lineStarts(stem);
        }
        String first = words.get(0).replace("!", "");
        Signature keyword = Keywords.BLOCKS.get(first);
        if (keyword == null) {
            keyword = block.map(kind -> Keywords.inside(kind).get(first)).orElse(null);
        }
        if (keyword == null || line.contains(":")) {
            return List.of();
        }
        return argument(keyword, words.subList(1, words.size() - 1), stem);
    }

    private List<Completion> lineStarts(String stem) {
        Stream<Signature> inside = block.stream()
                .flatMap(kind -> Keywords.inside(kind).values().stream())
                .distinct();
        if (!stem.isEmpty()) {
            return inside.filter(
                            keyword -> stem.equals("!") && keyword instanceof Opcode && !(keyword instanceof Command))
                    .map(Completion::of)
                    .toList();
        }
        List<Completion> all = new ArrayList<>(inside.map(Completion::of).toList());
        for (BlockKind kind : BlockKind.values()) {
            all.add(Completion.of(kind));
            Optional.ofNullable(TEMPLATES.get(kind))
                    .ifPresent(template -> all.add(
                            Completion.block(kind, template.replace("\t", new SourceWriter(index).usualIndent()))));
        }
        return all;
    }

    private List<Completion> argument(Signature keyword, List<String> given, String stem) {
        int list = keyword.parameters().indexOf(Parameter.LIST);
        if (list >= 0 && given.size() >= list) {
            return inList(keyword, given.subList(list, given.size()), stem);
        }
        Optional<Parameter> parameter = keyword.parameterAt(given.size()).filter(each -> !each.isProse());
        if (parameter.isEmpty()) {
            return List.of();
        }
        if (!stem.isEmpty()) {
            return reference(stem);
        }
        if (parameter.get() == Parameter.OBJECT) {
            return vocabulary.objectsOf(given.get(0));
        }
        return vocabulary.fitting(parameter.get());
    }

    private List<Completion> inList(Signature keyword, List<String> given, String stem) {
        boolean takesOrder = keyword instanceof Loop;
        List<String> rest = takesOrder && !given.isEmpty() && Keywords.ORDERERS.containsKey(given.get(0))
                ? given.subList(1, given.size())
                : given;
        if (!rest.isEmpty()) {
            Lister lister = Keywords.LISTERS.get(rest.get(0));
            return lister == null ? List.of() : argument(lister, rest.subList(1, rest.size()), stem);
        }
        List<Keyword> keywords = new ArrayList<>(Keywords.LISTERS.values());
        keywords.addAll(takesOrder && given.isEmpty() ? Keywords.ORDERERS.values() : List.of());
        return keywords.stream().map(Completion::of).toList();
    }

    /** What follows the start of a reference, such as "$" or "lamp.". */
    private List<Completion> reference(String stem) {
        if (stem.endsWith("$")) {
            return vocabulary.fitting(Parameter.VARIABLE);
        }
        if (stem.endsWith(".")) {
            return vocabulary.fitting(stem.endsWith(".dir.") ? Parameter.DIRECTION : Parameter.PROPERTY);
        }
        return List.of();
    }

    private List<Completion> inBraces(String inside) {
        String stem = inside.substring(inside.lastIndexOf(' ') + 1);
        if (!stem.isEmpty()) {
            return reference(stem);
        }
        List<Completion> all = new ArrayList<>();
        if (inside.isEmpty()) {
            Stream.concat(Form.BY_WORD.values().stream(), PlayerForm.BY_WORD.values().stream())
                    .forEach(form -> all.add(Completion.of(form)));
        }
        all.addAll(vocabulary.fitting(Parameter.THING));
        return all;
    }
}
