package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Operand;
import lamplight.text.Html;

/** Works out, as far as the source tells, in which rooms a block can run. No rooms means that it could be anywhere. */
final class BlockLocations {
    private static final int DEEPEST = 4;

    /** A way in which some line comes to run: the command that leads to it, and the rooms where that can be given. */
    record Cause(String command, String direction, Set<String> rooms) {}

    private record Site(Declaration block, int position) {
        Instruction.Call call() {
            return block.calls().get(position);
        }
    }

    private final Index index;
    private final Map<String, List<Site>> callers = new HashMap<>();
    private final Map<String, List<Site>> movers = new HashMap<>();
    private final Map<String, List<Declaration>> offerers = new HashMap<>();
    private final Map<String, Set<String>> homes = new HashMap<>();

    private int nesting;

    BlockLocations(Index index) {
        this.index = index;
        for (Declaration block : index.declarations) {
            List<Instruction.Call> calls = block.calls();
            for (int i = 0; i < calls.size(); i++) {
                note(calls.get(i), new Site(block, i));
            }
            if (block.is(BlockKind.SETVERB)) {
                add(offerers, block.name(), block);
            }
            block.block().wordsOf(Attribute.VERBS).forEach(verb -> add(offerers, verb.text(), block));
        }
    }

    private void note(Instruction.Call call, Site site) {
        Opcode opcode = call.opcode();
        if (opcode == Command.RUN || opcode == Assertion.TRY) {
            literal(call, 0).ifPresent(name -> add(callers, name, site));
        } else if (opcode == Command.BRING || opcode == Command.PUT || opcode == Command.SWAP) {
            literal(call, 0).ifPresent(name -> add(movers, name, site));
        }
        if (opcode == Command.SWAP) {
            literal(call, 1).ifPresent(name -> add(movers, name, site));
        }
    }

    private static <T> void add(Map<String, List<T>> table, String key, T entry) {
        table.computeIfAbsent(key, unused -> new ArrayList<>()).add(entry);
    }

    static Optional<String> literal(Instruction.Call call, int position) {
        return call.arguments().get(position) instanceof Operand.Literal literal
                ? Optional.of(literal.text())
                : Optional.empty();
    }

    List<Cause> causesOf(Declaration block, int position) {
        return causes(new Site(block, position), 0);
    }

    private List<Cause> causes(Site site, int depth) {
        Declaration block = site.block();
        Set<String> rooms = asserted(block.calls().subList(0, site.position()));
        if (block.is(BlockKind.PROC) && depth < DEEPEST) {
            return callers.getOrDefault(block.name(), List.of()).stream()
                    .limit(DEEPEST)
                    .flatMap(caller -> causes(caller, depth + 1).stream())
                    .map(cause -> rooms.isEmpty() ? cause : new Cause(cause.command(), cause.direction(), rooms))
                    .toList();
        }
        if (!block.is(BlockKind.VERB)) {
            return List.of(new Cause(block.is(BlockKind.GAME) ? "at the start" : "by itself", "", rooms));
        }
        boolean isMove = block.name().equals(VerbHeads.GO) && !index.isThing(block.object());
        String object = block.object().equals(VerbHeads.INTRANSITIVE) ? "" : block.object();
        String command = (block.name() + " " + screenName(object)).strip().replace('_', ' ');
        return List.of(new Cause(command, isMove ? object : "", rooms.isEmpty() ? offeredIn(block) : rooms));
    }

    private String screenName(String object) {
        Declaration thing = index.things.get(object);
        List<Entry> names = thing == null ? List.of() : thing.entries(Attribute.NAME);
        return names.isEmpty()
                ? object
                : Html.toPlainText(names.get(0).text().value().text());
    }

    private Set<String> asserted(List<Instruction.Call> calls) {
        Set<String> rooms = Set.of();
        for (Instruction.Call call : calls) {
            if (!call.negated()
                    && call.opcode() == Assertion.AT
                    && literal(call, 0).isPresent()) {
                return Set.of(literal(call, 0).get());
            }
            if (!call.negated() && call.opcode() == Assertion.HERE && rooms.isEmpty()) {
                rooms = literal(call, 0).map(this::homesOf).orElse(rooms);
            }
        }
        return rooms;
    }

    private Set<String> offeredIn(Declaration verb) {
        Set<String> rooms = new LinkedHashSet<>();
        for (Declaration offerer : offerers.getOrDefault(verb.name(), List.of())) {
            String object = offerer.is(BlockKind.THING) ? offerer.name() : offerer.object();
            if (offerer.is(BlockKind.ROOM)) {
                rooms.addAll(index.isThing(verb.object()) ? Set.of() : Set.of(offerer.name()));
            } else if (verb.object().isEmpty() || object.isEmpty() || object.equals(verb.object())) {
                Set<String> asserted = asserted(offerer.calls());
                rooms.addAll(asserted.isEmpty() ? homesOf(object) : asserted);
            }
        }
        return rooms.isEmpty() ? homesOf(verb.object()) : rooms;
    }

    /** The rooms in which a thing that cannot be carried may be found. */
    private Set<String> homesOf(String name) {
        Declaration thing = index.things.get(name);
        if (thing == null || thing.hasTag(Tags.PORTABLE)) {
            return Set.of();
        }
        Set<String> known = homes.get(name);
        if (known != null) {
            return known;
        }
        Set<String> rooms = new LinkedHashSet<>(thing.location().stream().toList());
        homes.put(name, Set.copyOf(rooms));
        if (nesting++ < DEEPEST) {
            movers.getOrDefault(name, List.of()).forEach(site -> rooms.addAll(destinations(site, name)));
        }
        nesting--;
        homes.put(name, rooms);
        return rooms;
    }

    private Set<String> destinations(Site site, String thing) {
        Instruction.Call call = site.call();
        if (call.opcode() == Command.PUT) {
            return literal(call, 1).map(Set::of).orElse(Set.of());
        }
        if (call.opcode() == Command.SWAP) {
            return literal(call, literal(call, 0).equals(Optional.of(thing)) ? 1 : 0)
                    .map(this::homesOf)
                    .orElse(Set.of());
        }
        return causes(site, 1).stream()
                .flatMap(cause -> cause.rooms().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
