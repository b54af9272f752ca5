package lamplight.testing;

/** A game in each language with two dead ends: the bread can be eaten, and the lamp left above a one-way drop. */
public final class TrollGames {
    public static final String SCOTTKIT = """
            start kitchen
            wordlen 5
            room kitchen "kitchen"
              exit down bridge
            item bread "Bread" called bread
            item lamp "Lamp" called lamp
            room bridge "bridge"
            item troll "Troll"
            item pit "Pit"
            action eat bread when carried bread
              destroy bread
            action feed troll when here troll and carried bread
              destroy bread
              destroy troll
            action cross bridge when at bridge and !here troll and carried lamp
              print "You are home."
              game_over
            action enter pit when here pit
              print "It is deep."
              game_over
            """;

    public static final String GRUESCRIPT = """
            game Troll
              id troll

            room kitchen You're in a kitchen.
              tags start
              down bridge

            room bridge You're at a bridge.

            thing bread
              loc kitchen
              tags portable
              cverbs eat

            thing lamp
              loc kitchen
              tags portable

            thing troll
              loc bridge

            thing pit
              loc bridge
              verbs enter

            verb eat
              hide $this

            setverb feed troll
              carried bread

            verb feed troll
              hide bread
              hide troll

            setverb cross intransitive
              at bridge
              !here troll
              carried lamp

            verb cross intransitive
              die You are home

            verb enter pit
              die It is deep
            """;

    private TrollGames() {}
}
