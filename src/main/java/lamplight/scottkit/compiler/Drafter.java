package lamplight.scottkit.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.SourceLoader;
import lamplight.language.page.SettingValues;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.parsing.SettingComment;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Signature;
import lamplight.scottkit.syntax.Block;
import lamplight.scottkit.syntax.Call;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.ScottSettings;
import lamplight.scottkit.syntax.Statement;
import lamplight.scottkit.syntax.Word;
import lamplight.text.Anchor;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads a game's files in order, following includes, and attaches each statement to what it belongs to. */
public final class Drafter {
    private static final int MOST_INCLUDES = 500;
    private static final int DEEPEST_INCLUDE = 50;

    private final Function<Source, ParsedFile<Block>> parser;
    private final SourceLoader loader;
    private final SettingValues pageSettings;
    private final Diagnostics diagnostics;
    private final Draft draft = new Draft();
    private final DetachedLineFinder detached = new DetachedLineFinder(draft.detachedLines);
    private final Map<Origin, ParsedFile<Block>> files = new LinkedHashMap<>();
    private final Deque<Origin> including = new ArrayDeque<>();
    private int includes;
    private long lines;

    // The latest of each. One that lacks its name is still kept here, so that its parts raise no errors of their own.
    private Draft.@Nullable Room room;
    private Draft.@Nullable Item item;
    private Draft.@Nullable Action action;

    public Drafter(
            Function<Source, ParsedFile<Block>> parser,
            SourceLoader loader,
            SettingValues pageSettings,
            Diagnostics diagnostics) {
        this.pageSettings = pageSettings;
        this.parser = parser;
        this.loader = loader;
        this.diagnostics = diagnostics;
    }

    public Draft draft(Source main) {
        read(main);
        return draft;
    }

    /** The main file, then those that it includes. */
    public List<ParsedFile<Block>> files() {
        return List.copyOf(files.values());
    }

    private void read(Source source) {
        ParsedFile<Block> file = files.computeIfAbsent(source.origin(), unused -> parser.apply(source));
        file.refusal().ifPresent(diagnostics::add);
        lines += source.lineOf(source.text().length());
        including.push(source.origin());
        for (ParsedFile.Placed<Block> placed : file.blocks()) {
            placed.block().faults().forEach(fault -> diagnostics.add(fault.at(placed.anchor())));
            draft.unparsedWords.addAll(placed.block().unparsedWords());
            placed.block().statements().forEach(statement -> add(statement, placed.anchor()));
        }
        including.pop();
    }

    private void add(Statement statement, Anchor anchor) {
        Span span = anchor.span(statement.range());
        if (statement instanceof Statement.Simple simple) {
            addSimple(simple, span, terms(simple.arguments(), anchor));
        } else if (statement instanceof Statement.Action head) {
            boolean isOccurrence = head.directive() == Directive.OCCUR;
            action = new Draft.Action(span, anchor.span(head.head()), isOccurrence, terms(head.trigger(), anchor));
            draft.actions.add(action);
            addBody(action, head.body(), anchor);
        } else if (statement instanceof Statement.Results results) {
            attach(action, "an action", span, owner -> addBody(owner, results.body(), anchor));
        } else if (statement instanceof Statement.Comment comment) {
            addSetting(comment.setting(), span, anchor);
        }
    }

    private void addSetting(SettingComment comment, Span span, Anchor anchor) {
        if (comment.setting().equals(ScottSettings.RULES)) {
            setRules(span, new Draft.Term(comment.value(), anchor.span(comment.valueRange())));
        } else {
            pageSettings.add(comment, anchor, roomAbove(span));
        }
    }

    /** A block's settings are read after its statements, even those that stand before them. */
    private Optional<String> roomAbove(Span comment) {
        for (int number = draft.rooms.size() - 1; number >= 0; number--) {
            Draft.Term name = draft.rooms.get(number).name;
            if (!name.span().origin().equals(comment.origin()) || name.span().start() < comment.start()) {
                return Optional.of(name.text());
            }
        }
        return Optional.empty();
    }

    /** A fault here is only a warning, because to ScottKit the line is a comment. */
    private void setRules(Span comment, Draft.Term name) {
        Optional<ScottRules> rules = ScottRules.named(name.text());
        if (rules.isEmpty()) {
            List<String> words = ScottRules.CHOICE.words();
            String message = "The rules are " + Wording.list(words, "or") + ", so this line does nothing.";
            diagnostics.add(Diagnostic.warning(name.text().isEmpty() ? comment : name.span(), message)
                    .suggesting(words));
        } else if (draft.rulesComment.isPresent() && rules.get() != draft.rules) {
            diagnostics.add(
                    Diagnostic.warning(name.span(), replaces("This choice of rules", draft.rulesComment.get())));
        }
        rules.ifPresent(unused -> pageSettings.keep(name.span()));
        draft.rules = rules.orElse(draft.rules);
        draft.rulesComment = Optional.of(comment);
    }

    private void addBody(Draft.Action owner, Statement.Body body, Anchor anchor) {
        body.conditions().forEach(call -> owner.conditions.add(phrase(call, anchor)));
        body.results().forEach(call -> owner.results.add(phrase(call, anchor)));
        owner.damaged |= body.damaged();
    }

    private void addSimple(Statement.Simple statement, Span span, List<Draft.Term> arguments) {
        Directive directive = statement.directive();
        if (directive == Directive.ROOM || directive == Directive.ITEM) {
            declare(statement, span, arguments);
            return;
        }
        if (arguments.size() < directive.parameters().size()) {
            return;
        }
        if (!statement.percent()) {
            detached.note(directive, span, arguments, room, item);
        }
        switch (directive) {
            case EXIT -> attach(room, "a room", span, owner -> addExit(owner, span, arguments, statement.percent()));
            case CALLED -> attach(item, "an item", span, owner -> owner.called = Optional.of(arguments.get(0)));
            case AT -> attach(item, "an item", span, owner -> owner.at = Optional.of(arguments.get(0)));
            case NOWHERE -> attach(item, "an item", span, owner -> place(owner, GameData.NOWHERE));
            case CARRIED -> attach(item, "an item", span, owner -> place(owner, GameData.CARRIED));
            case COMMENT -> attach(action, "an action", span, owner -> owner.comment = Optional.of(arguments.get(0)));
            case VERBGROUP -> draft.verbGroups.add(arguments);
            case NOUNGROUP -> draft.nounGroups.add(arguments);
            case VALIAS -> draft.verbGroups.join(arguments.get(0), arguments.get(1));
            case NALIAS -> draft.nounGroups.join(arguments.get(0), arguments.get(1));
            case INCLUDE -> include(arguments.get(0), span);
            case WHEN, AND ->
                diagnostics.add(
                        Diagnostic.error(span, "Write each condition on a line of its own, with nothing before it."));
            default -> set(directive, arguments.get(0));
        }
    }

    private void declare(Statement.Simple statement, Span span, List<Draft.Term> arguments) {
        detached.startAgain();
        Draft.Term nothing = new Draft.Term("", span);
        Draft.Term name = arguments.isEmpty() ? nothing : arguments.get(0);
        Draft.Term text = arguments.size() < 2 ? nothing : arguments.get(1);
        if (statement.directive() == Directive.ROOM) {
            room = new Draft.Room(span, name, text, statement.percent());
            draft.rooms.addAll(arguments.isEmpty() ? List.of() : List.of(room));
        } else {
            item = new Draft.Item(span, name, text, statement.percent(), draft.rooms.size());
            draft.items.addAll(arguments.isEmpty() ? List.of() : List.of(item));
        }
    }

    private <D extends Draft.Declaration> void attach(@Nullable D owner, String kind, Span span, Consumer<D> change) {
        if (owner == null) {
            diagnostics.add(Diagnostic.error(span, "This belongs under " + kind + ", and there is none above it."));
        } else {
            change.accept(owner);
            owner.extendTo(span);
        }
    }

    private static void place(Draft.Item owner, int place) {
        owner.place = place;
        owner.at = Optional.empty();
    }

    private void addExit(Draft.Room owner, Span span, List<Draft.Term> arguments, boolean mayAbbreviate) {
        Draft.Term word = arguments.get(0);
        Optional<Direction> resembled = Direction.startingWith(word.text());
        Optional<Direction> direction =
                resembled.filter(each -> mayAbbreviate || each.word().equalsIgnoreCase(word.text()));
        if (direction.isEmpty()) {
            String message = "There is no direction %s. An exit goes %s."
                    .formatted(Wording.quote(word.text()), Wording.list(Direction.words(), "or"));
            Diagnostic error = Diagnostic.error(word.span(), message);
            diagnostics.add(resembled
                    .map(each -> error.meaning(each.word()))
                    .orElseGet(() -> error.suggesting(Direction.words())));
            draft.unparsedWords.add(arguments.get(1).text());
            return;
        }
        Draft.Exit earlier = owner.exits.put(direction.get(), new Draft.Exit(direction.get(), arguments.get(1), span));
        if (earlier != null) {
            diagnostics.add(Diagnostic.warning(word.span(), replaces("This exit", earlier.span())));
        }
    }

    private void set(Directive directive, Draft.Term value) {
        Draft.Term earlier = draft.settings.put(directive, value);
        if (earlier != null) {
            diagnostics.add(Diagnostic.warning(
                    value.span(), replaces("This " + Wording.quote(directive.word()), earlier.span())));
        }
    }

    static String replaces(String what, Span earlier) {
        return what + " replaces the one at " + earlier.place() + ".";
    }

    private void include(Draft.Term path, Span statement) {
        try {
            if (++includes > MOST_INCLUDES || including.size() >= DEEPEST_INCLUDE || lines > ParsedFile.MOST_LINES) {
                throw new UnreadableException(
                        "This game includes too much. The limits are %d files, %d deep, and %d lines in all."
                                .formatted(MOST_INCLUDES, DEEPEST_INCLUDE, ParsedFile.MOST_LINES));
            }
            Source included = loader.load(path.span().source(), path.text());
            if (including.contains(included.origin())) {
                throw new UnreadableException(included.origin().fileName() + " would include itself for ever.");
            }
            draft.includes.put(statement, included);
            read(included);
        } catch (UnreadableException e) {
            diagnostics.add(Diagnostic.error(path.span(), e.getMessage()));
            draft.incomplete = true;
        }
    }

    private static <K extends Signature> Draft.Phrase<K> phrase(Call<K> call, Anchor anchor) {
        return new Draft.Phrase<>(call.keyword(), anchor.span(call.range()), terms(call.arguments(), anchor));
    }

    private static List<Draft.Term> terms(List<Word> words, Anchor anchor) {
        return words.stream().map(word -> term(word, anchor)).toList();
    }

    private static Draft.Term term(Word word, Anchor anchor) {
        return new Draft.Term(word.text(), anchor.span(word.range()));
    }
}
