package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Var;
import lamplight.language.Keyword;

/** The names that a source may use without declaring them: what Sierra's SYSDEFS holds, and {@code ego}. */
public final class SierraNames {
    public static final Map<String, Definition> ALL = all();

    private SierraNames() {}

    private static Map<String, Definition> all() {
        List<Definition> all = new ArrayList<>();
        Keyword.bySpelling(Action.ALL)
                .forEach((name, action) ->
                        all.add(Definition.of(name, Kind.ACTION, action.code(), action.parameters())));
        Keyword.bySpelling(Check.ALL)
                .forEach((name, check) -> all.add(Definition.of(name, Kind.TEST, check.code(), check.parameters())));
        Stream.of(Var.values())
                .forEach(each -> all.add(Definition.of(each.word(), Kind.VAR, each.number(), List.of())));
        Stream.of(Flag.values())
                .forEach(each -> all.add(Definition.of(each.word(), Kind.FLAG, each.number(), List.of())));
        all.add(Definition.of("ego", Kind.OBJECT, 0, List.of()));
        String constants = """
                facing.right=0 facing.left=1 facing.front=2 facing.back=3 not.hit=0 top=1 right=2 bottom=3 left=4
                ego.stopped=0 ego.up=1 ego.up.right=2 ego.right=3 ego.down.right=4 ego.down=5 ego.down.left=6
                ego.left=7 ego.up.left=8 top.edge=0 screen.top=0 left.edge=0 screen.left=0 bottom.edge=167
                screen.bottom=167 right.edge=159 screen.right=159 fall.through=200 max.flag.value=255 error=-1
                joystick.low.byte=1 button0=1 button1=2 button0.double=3 button1.double=4
                PC=0 JR=1 TANDY=2 APPLEII=3 ST=4 AMIGA=5 MAC=6 CORTLAND=7 composite=0 rgb=1 mono=2 ega=3
                """;
        for (String constant : constants.strip().split("\\s+", -1)) {
            String[] parts = constant.split("=", -1);
            all.add(Definition.of(parts[0], Kind.NUM, Integer.parseInt(parts[1]), List.of()));
        }
        Map<String, Definition> byName = new LinkedHashMap<>();
        all.forEach(definition -> byName.put(definition.name(), definition));
        return Collections.unmodifiableMap(byName);
    }
}
