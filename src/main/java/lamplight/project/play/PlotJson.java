package lamplight.project.play;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lamplight.playtest.plot.Plot;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;

/** A plot as JSON, under the names of its records' components. What may be absent is a list of one or none. */
final class PlotJson {
    /** A span, by its source's position among the plot's. */
    private record Place(int source, int start, int end) {}

    private PlotJson() {}

    static JsonElement write(Plot plot, List<Source> sources) {
        List<Origin> origins = sources.stream().map(Source::origin).toList();
        JsonSerializer<Span> spans = (span, type, json) ->
                json.serialize(new Place(origins.indexOf(span.origin()), span.start(), span.end()));
        JsonSerializer<Optional<?>> optionals =
                (value, type, json) -> json.serialize(value.stream().toList());
        JsonSerializer<OptionalLong> numbers =
                (value, type, json) -> json.serialize(value.stream().toArray());
        return new GsonBuilder()
                .registerTypeAdapter(Span.class, spans)
                .registerTypeAdapter(Optional.class, optionals)
                .registerTypeAdapter(OptionalLong.class, numbers)
                .serializeNulls()
                .create()
                .toJsonTree(plot);
    }

    static Plot read(JsonElement plot, List<Source> sources) {
        JsonDeserializer<Span> spans = (value, type, json) -> {
            Place place = json.deserialize(value, Place.class);
            return sources.get(place.source()).span(place.start(), place.end());
        };
        JsonDeserializer<Optional<?>> optionals = (value, type, json) -> value.getAsJsonArray().asList().stream()
                .findFirst()
                .map(only -> json.<Object>deserialize(only, ((ParameterizedType) type).getActualTypeArguments()[0]));
        JsonDeserializer<OptionalLong> numbers = (value, type, json) -> value.getAsJsonArray().asList().stream()
                .mapToLong(JsonElement::getAsLong)
                .findFirst();
        return new GsonBuilder()
                .registerTypeAdapter(Span.class, spans)
                .registerTypeAdapter(Optional.class, optionals)
                .registerTypeAdapter(OptionalLong.class, numbers)
                .create()
                .fromJson(plot, Plot.class);
    }
}
