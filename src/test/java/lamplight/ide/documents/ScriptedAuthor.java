package lamplight.ide.documents;

import java.awt.Choice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Entry;
import lamplight.project.OpenText;
import lamplight.project.saving.SaveQuestions;

/** Answers the questions about saving as a test says, and remembers them. */
final class ScriptedAuthor implements SaveQuestions {
    Function<Choice, Optional<List<OpenText>>> choosing = choice -> Optional.of(suggested(choice));
    Optional<Path> target = Optional.empty();
    boolean confirms = true;
    boolean loadsTheirs;

    final List<Choice> choices = new ArrayList<>();
    final List<OpenText> chosen = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** Every other question, refusal and piece of news. */
    final List<String> heard = new ArrayList<>();

    static List<OpenText> suggested(Choice choice) {
        return choice.entries().stream()
                .filter(Entry::isSuggested)
                .map(Entry::text)
                .toList();
    }

    void choosesOnly(OpenText... texts) {
        choosing = choice -> Optional.of(List.of(texts));
    }

    void forget() {
        Stream.of(choices, chosen, warnings, heard).forEach(List::clear);
    }

    @Override
    public Optional<List<OpenText>> chooseWhatToSave(Choice choice) {
        choices.add(choice);
        Optional<List<OpenText>> answer = choosing.apply(choice);
        answer.ifPresent(chosen::addAll);
        answer.flatMap(choice.warning()).ifPresent(warnings::add);
        return answer;
    }

    @Override
    public Optional<Path> chooseWhereToSave(OpenText text) {
        return target;
    }

    @Override
    public boolean confirm(String title, String question, String proceed) {
        heard.add(question);
        return confirms;
    }

    @Override
    public boolean wantsTheirs(List<OpenText> texts, String question) {
        heard.add(question);
        return loadsTheirs;
    }

    @Override
    public boolean isAsking() {
        return false;
    }

    @Override
    public void refuse(String reason) {
        heard.add(reason);
    }

    @Override
    public void tell(String news) {
        heard.add(news);
    }
}
