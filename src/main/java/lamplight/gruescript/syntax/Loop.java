package lamplight.gruescript.syntax;

import java.util.List;

/** The table of iterators. Each repeats the rest of its block, with an entry of its list in {@code this}. */
public enum Loop implements Opcode {
    ALL("Repeats the rest of the block with each entry as `$this`. It always succeeds."),
    SEQUENCE("Repeats the rest of the block with each entry as `$this`, and fails as soon as one round does."),
    SELECT("Repeats the rest of the block with each entry as `$this` until a round succeeds. It fails if none does.");

    private final String help;

    Loop(String help) {
        this.help = help;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.LIST);
    }

    @Override
    public String arguments() {
        return "[ORDER] LIST";
    }

    @Override
    public String help() {
        return help;
    }
}
