package lamplight.scottkit.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.FixedWords;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.syntax.Directive;

/** Compiles a draft to the same numbers as ScottKit does. */
public final class GameCompiler {
    private static final int DEFAULT_WORD_LENGTH = 3;
    private static final int FIRST_ROOM = 1;

    private final Draft draft;
    private final Diagnostics diagnostics;
    private final Resolver resolver;
    private final int wordLength;
    private final Vocabulary verbs;
    private final Vocabulary nouns;

    public GameCompiler(Draft draft, Diagnostics diagnostics) {
        this.draft = draft;
        this.diagnostics = diagnostics;
        resolver = new Resolver(draft, diagnostics);
        wordLength = wordLength();
        verbs = new Vocabulary("AUT", draft.verbGroups, wordLength);
        nouns = new Vocabulary("ANY", draft.nounGroups, wordLength);
    }

    public Compilation compile() {
        verbs.fix(FixedWords.VERBS);
        nouns.fix(FixedWords.NOUNS);

        ActionCompiler actionCompiler = new ActionCompiler(resolver, verbs, nouns, diagnostics);
        List<CompiledAction> actions =
                draft.actions.stream().map(actionCompiler::compile).toList();
        List<String> messages = actionCompiler.messages();
        if (messages.size() - 1 > GameData.LOW_MESSAGES) {
            MessageOrder order = new MessageOrder(actions, messages.size());
            actions = order.renumber(actions);
            messages = order.arrange(messages);
        }
        List<CompiledAction.Part> parts =
                actions.stream().flatMap(action -> action.split().stream()).toList();
        List<GameData.Item> items =
                IntStream.range(0, resolver.itemCount()).mapToObj(this::item).toList();
        List<GameData.Room> rooms = Stream.concat(
                        Stream.of(GameData.Room.EMPTY), draft.rooms.stream().map(this::room))
                .toList();

        int words = Math.max(verbs.size(), nouns.size());
        GameData data = new GameData(
                header(items),
                parts.stream().map(CompiledAction.Part::slot).toList(),
                verbs.paddedTo(words),
                nouns.paddedTo(words),
                rooms,
                messages,
                items);
        return new Compilation(draft, data, resolver, verbs, nouns, actions, parts);
    }

    private int wordLength() {
        int length = number(Directive.WORDLEN, DEFAULT_WORD_LENGTH);
        if (length < 1 && length != Resolver.UNRESOLVED) {
            setting(Directive.WORDLEN)
                    .ifPresent(
                            term -> diagnostics.add(Diagnostic.error(term.span(), "Words need at least one letter.")));
        }
        return length < 1 ? DEFAULT_WORD_LENGTH : length;
    }

    private GameData.Room room(Draft.Room room) {
        List<Integer> exits = Direction.ALL.stream()
                .map(room.exits::get)
                .map(exit -> exit == null ? GameData.NOWHERE : resolver.room(exit.destination()))
                .toList();
        return new GameData.Room(room.text.text(), exits);
    }

    private GameData.Item item(int number) {
        Optional<Draft.Item> declared = resolver.itemNumbered(number);
        if (declared.isEmpty()) {
            return new GameData.Item("", Optional.empty(), GameData.NOWHERE);
        }
        Draft.Item item = declared.get();
        Optional<String> called = item.called.map(word -> nouns.cut(word.text()));
        called.ifPresent(nouns::numberOf);
        int start = item.at.map(resolver::room).orElse(item.place);
        return called.isPresent()
                ? new GameData.Item(item.text.text(), called, start)
                : GameData.Item.ofStoredText(item.text.text(), start);
    }

    private GameData.Header header(List<GameData.Item> items) {
        return new GameData.Header(
                number(Directive.UNKNOWN1, 0),
                number(Directive.MAXLOAD, GameData.NO_LIMIT),
                setting(Directive.START).map(resolver::room).orElse(FIRST_ROOM),
                (int) items.stream().filter(GameData.Item::isTreasure).count(),
                wordLength,
                number(Directive.LIGHTTIME, GameData.NO_LIMIT),
                setting(Directive.TREASURY).map(this::treasury).orElse(FIRST_ROOM),
                number(Directive.VERSION, 0),
                number(Directive.IDENT, 0),
                number(Directive.UNKNOWN2, 0));
    }

    private int treasury(Draft.Term name) {
        return name.text().equals("-") ? GameData.CARRIED_AS_BYTE : resolver.room(name);
    }

    private int number(Directive directive, int otherwise) {
        return setting(directive).map(resolver::number).orElse(otherwise);
    }

    private Optional<Draft.Term> setting(Directive directive) {
        return Optional.ofNullable(draft.settings.get(directive));
    }
}
