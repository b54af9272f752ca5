package lamplight.gruescript.syntax;

import java.util.List;

/** The table of the orders in which an iterator can take its list. */
public enum Orderer implements Signature {
    FORWARD("Takes the list as it comes."),
    BACKWARD("Takes the list from its end."),
    SHUFFLE("Takes the list in an order left to chance.");

    private final String help;

    Orderer(String help) {
        this.help = help;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public String help() {
        return help;
    }
}
