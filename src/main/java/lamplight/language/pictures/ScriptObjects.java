package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamplight.language.pictures.Value.Foreign;
import lamplight.language.pictures.Value.Listed;
import lamplight.language.pictures.Value.Plain;
import lamplight.language.pictures.Value.Written;
import lamplight.language.script.Term;
import lamplight.language.script.Term.Kind;

/** Works out what a script's objects and arrays hold. */
final class ScriptObjects {
    private static final List<String> ADDING = List.of("push", "unshift", "add");
    private static final List<String> REORDERING = List.of("shift", "pop", "splice", "sort", "reverse");
    private static final Foreign THIS = new Foreign("this");

    private record Property(Value owner, Values keys) implements Solver.Key {}

    private record Changes(Term array, List<String> methods) implements Solver.Key {}

    private final ScriptValues values;

    ScriptObjects(ScriptValues values) {
        this.values = values;
    }

    Values member(Values owners, Values keys) {
        return ofEach(owners.spelt(), owner -> {
            Optional<Values> games =
                    owner instanceof Foreign foreign ? values.game.member(foreign.path(), keys) : Optional.empty();
            return games.orElseGet(() -> keys.equals(Values.of("length")) && !isWritten(owner, Kind.OBJECT)
                    ? lengthOf(owner)
                    : keyed(owner, keys));
        });
    }

    private Values ofEach(Values owners, Function<Value, Values> step) {
        return owners.map(owner -> values.solver.counting(() -> step.apply(owner)));
    }

    private Values keyed(Value owner, Values keys) {
        if (owner instanceof Foreign || isWritten(owner, Kind.OBJECT)) {
            return property(owner, keys.mapPlain(key -> Values.of(key.text())));
        }
        // An entry is what its author wrote, however far a counter goes to reach it.
        return inOrder(owner)
                .filter(entries -> keys.all().size() == 1 && !keys.isGuess())
                .map(entries -> keys.mapPlain(key -> key.number() >= 0 && key.number() < entries.size()
                        ? entries.get((int) key.number())
                        : Values.NONE))
                .orElseGet(() -> entries(Values.of(owner)));
    }

    private Values lengthOf(Value owner) {
        return inOrder(owner).map(entries -> Values.of(entries.size())).orElse(Values.COUNT);
    }

    /** The entries of an array, or the letters of a text, if each has a known place. */
    Optional<List<Values>> inOrder(Value owner) {
        if (owner instanceof Plain plain) {
            return Optional.of(plain.text()
                    .chars()
                    .mapToObj(c -> Values.of(Character.toString(c)))
                    .toList());
        } else if (owner instanceof Written array && array.term().kind == Kind.LIST) {
            boolean isFixed = array.term().parts.stream().noneMatch(part -> part.is(Kind.PREFIX, "..."))
                    && changes(array, ADDING).isEmpty()
                    && changes(array, REORDERING).isEmpty()
                    && Values.anyOf(assignments(Values.UNKNOWN, isSame(array)).stream()
                                    .map(Supplier::get))
                            .isEmpty();
            return isFixed ? Optional.of(written(array)) : Optional.empty();
        }
        return owner instanceof Listed list && list.isOrdered() ? Optional.of(list.entries()) : Optional.empty();
    }

    /** Whatever is in some arrays, objects or texts. */
    Values entries(Values owners) {
        return ofEach(owners.spelt(), owner -> {
            if (owner instanceof Listed list) {
                return Values.anyOf(list.entries().stream());
            } else if (owner instanceof Plain) {
                return Values.anyOf(inOrder(owner).orElseThrow().stream());
            }
            return owner instanceof Foreign
                    ? member(Values.of(owner), Values.UNKNOWN)
                    : property(owner, Values.UNKNOWN);
        });
    }

    Values keys(Values owners) {
        return ofEach(owners, owner -> {
            if (owner instanceof Written object && object.term().kind == Kind.OBJECT) {
                Stream<Term> assigned = values.names.assignedMembers().stream().filter(use -> owns(use, isSame(owner)));
                return Values.anyOf(Stream.concat(object.term().parts.stream(), assigned)
                        .map(each -> each.kind == Kind.ENTRY || each.kind == Kind.MEMBER
                                ? values.of(each.part(each.kind == Kind.ENTRY ? 0 : 1), object.frame())
                                : Values.UNKNOWN));
            }
            return owner instanceof Foreign foreign
                    ? values.game.keysOf(foreign.path())
                    : lengthOf(owner).all().size() == 1
                            ? lengthOf(owner).mapPlain(length -> Values.range(0, length.number() - 1))
                            : Values.COUNT;
        });
    }

    private Values property(Value owner, Values keys) {
        return values.solver.solve(new Property(owner, keys), () -> {
            if (owner instanceof Foreign foreign) {
                return foreignStores(
                        foreign,
                        keys.all().size() == 1 && keys.all().iterator().next() instanceof Plain key ? key.text() : "");
            }
            List<Supplier<Values>> stores = new ArrayList<>(assignments(
                    keys, keys.isGuess() ? isSame(owner) : isSame(owner).or(THIS::equals)));
            Written written = (Written) owner;
            if (written.term().kind == Kind.LIST) {
                stores.add(() -> Values.anyOf(written(written).stream()).or(changes(written, ADDING)));
            }
            for (Term entry : written.term().kind == Kind.OBJECT ? written.term().parts : List.<Term>of()) {
                if (entry.is(Kind.PREFIX, "...")) {
                    stores.add(() -> member(values.of(entry.part(0), written.frame()), keys));
                } else if (entry.kind == Kind.ENTRY && mayHave(entry, keys)) {
                    stores.add(() -> values.of(entry.part(1), written.frame()));
                }
            }
            return stores;
        });
    }

    /** Nothing tells which object {@code this} is, or one element of the page from another, so only the key counts. */
    private List<Supplier<Values>> foreignStores(Foreign owner, String key) {
        String path = owner.path() + "." + key;
        if (path.endsWith("detail.room") || path.endsWith("dataset.place")) {
            return List.of(values.game::rooms);
        }
        List<Supplier<Values>> stores = new ArrayList<>();
        for (Term use : key.isEmpty() ? List.<Term>of() : values.names.withKey(key)) {
            if (use.kind == Kind.MEMBER && use.isTarget()) {
                stores.add(() -> owner.equals(THIS) || owns(use, Foreign.class::isInstance)
                        ? values.given(use, null)
                        : Values.NONE);
            } else if (use.kind == Kind.ENTRY && !use.isTarget() && owner.equals(THIS)) {
                stores.add(() -> values.of(use.part(1)));
            }
        }
        if (stores.isEmpty() || !(owner.equals(THIS) || key.equals("src"))) {
            stores.add(() -> path.endsWith("detail.over") ? Values.TRUTHS : Values.of(new Foreign(path)));
        }
        return stores;
    }

    /** What is assigned under some keys to the objects that pass a test. */
    List<Supplier<Values>> assignments(Values keys, Predicate<Value> isOwner) {
        return values.names.assignedMembers().stream()
                .filter(use -> mayHave(use, keys))
                .<Supplier<Values>>map(use ->
                        () -> owns(use, isOwner) && mayBe(use.part(1), keys) ? values.given(use, null) : Values.NONE)
                .toList();
    }

    private static boolean mayHave(Term keyed, Values keys) {
        return keys.isGuess() || keyed.name().isEmpty() || keys.all().contains(new Value.Text(keyed.name()));
    }

    private boolean mayBe(Term key, Values keys) {
        return keys.isGuess()
                || values.of(key).spelt().all().stream()
                        .anyMatch(each ->
                                !(each instanceof Plain plain) || keys.all().contains(new Value.Text(plain.text())));
    }

    /** The arguments of the calls of some methods on an array. A call with none counts as unknown. */
    private Values changes(Written array, List<String> methods) {
        return values.solver.once(
                new Changes(array.term(), methods),
                () -> Values.anyOf(methods.stream()
                        .flatMap(method -> values.names.callsOf(method).stream())
                        .filter(call -> call.part(0).kind == Kind.MEMBER && owns(call.part(0), isSame(array)))
                        .map(call -> call.parts.size() == 1
                                ? Values.UNKNOWN
                                : Values.anyOf(call.arguments().stream().map(values::of)))));
    }

    private boolean owns(Term member, Predicate<Value> isOwner) {
        return values.of(member.part(0)).all().stream().anyMatch(isOwner);
    }

    private List<Values> written(Written array) {
        return array.term().parts.stream()
                .map(part -> values.of(part, array.frame()))
                .toList();
    }

    private static Predicate<Value> isSame(Value object) {
        return other -> object instanceof Written one && other instanceof Written two && one.term() == two.term();
    }

    static boolean isWritten(Value value, Kind kind) {
        return value instanceof Written written && written.term().kind == kind;
    }
}
