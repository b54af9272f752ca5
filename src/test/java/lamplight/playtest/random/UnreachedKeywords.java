package lamplight.playtest.random;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Parameter;
import lamplight.language.Keyword;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.testing.Games;
import lamplight.text.Span;

/** Finds the keywords of a language that aimless play reaches in none of some games. */
public final class UnreachedKeywords implements EngineListener {
    private static final int PLAYS = 20;
    private static final int TURNS = 40;

    private final RandomGames language;
    private final Set<String> reached = new HashSet<>();

    private UnreachedKeywords(RandomGames language) {
        this.language = language;
    }

    public static List<String> in(RandomGames language, List<RandomGame> games) {
        UnreachedKeywords finder = new UnreachedKeywords(language);
        games.forEach(game -> finder.playAimlessly(game.build()));
        return finder.keywords().filter(word -> !finder.reached.contains(word)).toList();
    }

    private Stream<String> keywords() {
        return switch (language) {
            case SCOTTKIT ->
                Stream.<Keyword>concat(Condition.ALL.stream(), Result.ALL.stream())
                        .map(Keyword::word);
            case GRUESCRIPT ->
                Stream.concat(
                        Keywords.OPCODES.keySet().stream(),
                        Stream.concat(Keywords.LISTERS.keySet().stream(), Keywords.ORDERERS.keySet().stream())
                                .map(UnreachedKeywords::inList));
        };
    }

    /** Some lists are spelt as assertions are. */
    private static String inList(String word) {
        return word + " in a list";
    }

    @Override
    public boolean wantsDetail() {
        return true;
    }

    @Override
    public void reached(Span line) {
        List<String> words = List.of(line.text().split(" ", -1));
        if (language == RandomGames.SCOTTKIT) {
            reached.add(words.get(0));
            return;
        }
        Opcode opcode = Keywords.OPCODES.get(words.get(0).replace("!", ""));
        reached.add(opcode.word());
        if (opcode.parameters().contains(Parameter.LIST)) {
            words.stream().skip(opcode.parameters().size()).forEach(word -> reached.add(inList(word)));
        }
    }

    private void playAimlessly(TurnBasedGame game) {
        Random random = new Random(Games.SEED);
        for (int play = 0; play < PLAYS; play++) {
            Session session = game.newSession(play);
            session.watch(this);
            session.begin();
            for (int turn = 0; turn < TURNS && !session.probe().moves().isEmpty(); turn++) {
                List<String> moves = session.probe().moves();
                session.play(moves.get(random.nextInt(moves.size())));
            }
        }
    }
}
