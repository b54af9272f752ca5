package lamplight.playtest.random;

/** Makes small games at random. A seed always gives the same game, and a run of seeds uses every keyword in turn. */
public enum RandomGames {
    SCOTTKIT,
    GRUESCRIPT;

    /** How many seeds, from 0 on, the ordinary tests try in each language. Play reaches every keyword in those. */
    public static final int QUICK_SHARE = 32;

    public RandomGame game(long seed) {
        return game(seed, 0);
    }

    /** Each attempt gives another game with the seed's share of the keywords, for when the first is too large. */
    public RandomGame game(long seed, int attempt) {
        Choices choices = new Choices(seed, attempt);
        Setting setting = new Setting(choices);
        GameWriter writer =
                switch (this) {
                    case SCOTTKIT -> new ScottKitWriter(choices, setting);
                    case GRUESCRIPT -> new GruescriptWriter(choices, setting);
                };
        Endings endings = new Endings(choices, setting, writer);
        Puzzles puzzles = new Puzzles(choices, setting, writer);
        new Hazards(choices, setting, writer, endings).write();
        endings.write(puzzles.write());
        return writer.finish();
    }
}
