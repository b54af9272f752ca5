package lamplight.agi.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lamplight.agi.model.Action;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.FanCommand;
import lamplight.agi.syntax.FanStrings;
import lamplight.agi.syntax.Marker;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Reads operands in the fan syntax, where markers need no declaring, and messages, items and words are in quotes. */
final class FanOperands extends Operands {
    private static final int LEAST = -128;
    private static final int LARGEST_GROUP = 0xFFFF;

    /** The interpreter knows these even if the vocabulary does not. */
    private static final Map<String, Integer> USUAL_WORDS = Map.of(
            "anyword",
            Vocabulary.ANY_WORD,
            "rol",
            Vocabulary.REST_OF_LINE,
            "a",
            Vocabulary.IGNORED,
            "i",
            Vocabulary.IGNORED);

    private final FanNames names;
    private final FanMessages messages;
    private final Inventory inventory;

    FanOperands(TokenStream tokens, CompilationUnit unit, FanNames names, FanMessages messages) {
        super(tokens, unit);
        this.names = names;
        this.messages = messages;
        this.inventory = unit.settings.inventory();
    }

    @Override
    Definition value(String wanted, Kind... preferred) {
        Definition value = anyValue(wanted, preferred);
        if (value.kind() == Kind.NUM && (value.value() < LEAST || value.value() >= Resources.MOST)) {
            unit.error(tokens.last().span(), "A number is from 0 to 255, and this one is " + value.value() + ".");
        }
        return value;
    }

    private Definition anyValue(String wanted, Kind... preferred) {
        if (tokens.isAt(Token.Sort.STRING)) {
            return Definition.ofText("", tokens.next());
        }
        if (tokens.accept("&")) {
            return Definition.of("", Kind.NUM, name("a marker", names::lookUp).value(), List.of());
        }
        int sign = tokens.accept("-") ? -1 : 1;
        if (sign < 0 || tokens.isAt(Token.Sort.NUMBER)) {
            return FanNames.numberOf(tokens.expect(Token.Sort.NUMBER, "a number"), sign);
        }
        return name(wanted, name -> names.lookUp(name, preferred));
    }

    @Override
    Optional<String> likelyMeant(Kind wanted) {
        return tokens.last().sort() == Token.Sort.NUMBER
                ? Marker.of(wanted, tokens.last().number()).map(Marker::toString)
                : Optional.empty();
    }

    @Override
    void argument(Definition operation, int position, ByteWriter out) {
        Kind kind = operation.parameters().get(position);
        if (kind == Kind.WORDLIST) {
            words(out);
            return;
        }
        FanCommand command = FanCommand.spelled(operation.name()).orElseThrow();
        Kind inStudio = command.parametersInStudio().get(position);
        Definition value = valueOf(kind, inStudio);
        if (command.code() == Action.MOVE_OBJ_F.code()
                && kind == Kind.VAR
                && inStudio == Kind.NUM
                && value.kind() == Kind.NUM) {
            unit.warn(
                    tokens.last().span(),
                    "The step size is taken from v" + value.value() + ", although AGI Studio asks for a number here.");
        }
        out.u8(kind == Kind.ITEM ? itemOf(value) : inStudio == Kind.MSG ? messageOf(value) : value.value());
    }

    /** Reads what follows {@code #message}. */
    void declareMessage() {
        try {
            int number = valueOf(Kind.NUM, Kind.MSG).value();
            Span place = tokens.last().span();
            Definition text = valueOf(Kind.TEXT);
            if (text.kind() == Kind.TEXT) {
                messages.declare(number, place, text, tokens);
            }
        } catch (BadStatementException unknownName) {
            // It has been reported, and the other messages still count.
        }
    }

    /** Reads a message, however it is written, and gives its number. */
    int message() {
        return messageOf(valueOf(Kind.MSG));
    }

    private int messageOf(Definition value) {
        if (value.kind() == Kind.TEXT) {
            return messages.numberFor(value, tokens);
        }
        if (value.kind() == Kind.MSG) {
            useMessage(value);
        }
        return value.value();
    }

    private int itemOf(Definition value) {
        if (value.kind() != Kind.TEXT) {
            return value.value();
        }
        String name = messages.textOf(value);
        List<String> all = inventory.items().stream().map(Inventory.Item::name).toList();
        OptionalInt item = IntStream.range(0, all.size())
                .filter(number -> all.contains(name)
                        ? all.get(number).equals(name)
                        : all.get(number).equalsIgnoreCase(name))
                .findFirst();
        if (item.isEmpty()) {
            reportUnknown("The game has no item " + Wording.quote(name) + ".", name, all);
        } else if (tokens.last().sort() == Token.Sort.STRING) {
            Definition named = Definition.of(all.get(item.getAsInt()), Kind.ITEM, item.getAsInt(), List.of());
            unit.uses.add(new CompilationUnit.Use(named, tokens.last().span()));
        }
        return item.orElse(0);
    }

    private void words(ByteWriter out) {
        ByteWriter groups = new ByteWriter();
        do {
            groups.u16(word());
        } while (tokens.accept(","));
        out.u8(groups.length() / 2).bytes(groups.toArray());
    }

    private int word() {
        if (tokens.isAt(Token.Sort.NAME) && names.lookUp(tokens.peek().text()).isEmpty()) {
            Token bare = tokens.next();
            unit.diagnostics.add(Diagnostic.error(bare.span(), "A word goes in quotes.")
                    .withFix("Add the quotes", new TextEdit(bare.span(), FanStrings.quoted(bare.text()))));
            return 0;
        }
        Definition value = anyValue("a word in quotes", Kind.TEXT, Kind.NUM);
        if (value.kind() == Kind.TEXT) {
            return groupOf(messages.textOf(value).toLowerCase(Locale.ROOT));
        }
        if (value.kind() != Kind.NUM || value.value() < 0 || value.value() > LARGEST_GROUP) {
            unit.error(
                    tokens.last().span(),
                    "A word in quotes belongs here, or a group's number up to " + LARGEST_GROUP + ".");
        }
        return value.value();
    }

    private int groupOf(String word) {
        Integer group = vocabulary.groups().getOrDefault(word, USUAL_WORDS.get(word));
        if (group == null) {
            reportUnknown(
                    Wording.quote(word) + " is not in the vocabulary, to which WORDS.TXT can add it.",
                    word,
                    vocabulary.groups().keySet());
            return 0;
        }
        Token token = tokens.last();
        return token.sort() == Token.Sort.STRING ? groupOf(new Token(token.sort(), word, token.span()), group) : group;
    }

    /** A suggestion replaces only what is between the quotes. */
    private void reportUnknown(String message, String text, Iterable<String> candidates) {
        Span span = tokens.last().span();
        if (tokens.last().sort() != Token.Sort.STRING) {
            unit.error(span, message);
            return;
        }
        Diagnostic error = Diagnostic.error(span.source().span(span.start() + 1, span.end() - 1), message);
        unit.diagnostics.add(error.meaning(unit.diagnostics.nearest(text, candidates)));
    }
}
