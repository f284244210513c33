import au.com.dius.pact.consumer.dsl.HttpResponseBuilder;
import au.com.dius.pact.consumer.dsl.MessageContentsBuilder;
import au.com.dius.pact.consumer.dsl.PactBuilder;
import au.com.dius.pact.core.model.BasePact;
import au.com.dius.pact.core.model.ContentType;
import au.com.dius.pact.core.model.HttpRequest;
import au.com.dius.pact.core.model.HttpResponse;
import au.com.dius.pact.core.model.Interaction;
import au.com.dius.pact.core.model.OptionalBody;
import au.com.dius.pact.core.model.PactSpecVersion;
import au.com.dius.pact.core.model.ProviderState;
import au.com.dius.pact.core.model.V4Interaction;
import au.com.dius.pact.core.model.V4Pact;
import au.com.dius.pact.core.model.generators.Generators;
import au.com.dius.pact.core.model.matchingrules.MatchingRules;
import au.com.dius.pact.core.model.matchingrules.MatchingRulesImpl;
import au.com.dius.pact.core.model.v4.MessageContents;
import au.com.dius.pact.core.support.json.JsonParser;
import au.com.dius.pact.core.support.json.JsonValue;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Builds a pact with PactBuilder. The parts come from the model classes, as the DSL cannot state every rule. */
final class Contract {
  private Contract() {}

  static PactSpecVersion version(Protocol.ConsumerTest test) {
    return PactSpecVersion.valueOf(test.spec().toUpperCase(Locale.ROOT).replace('.', '_'));
  }

  static BasePact pact(Protocol.ConsumerTest test) {
    try {
      PactBuilder builder = new PactBuilder(test.consumer(), test.provider(), version(test));
      test.interactions().forEach(interaction -> add(interaction, builder));
      V4Pact pact = builder.toPact();
      if (version(test) == PactSpecVersion.V4) {
        return pact;
      }
      boolean messages = pact.getInteractions().stream().anyMatch(Interaction::isAsynchronousMessage);
      return messages ? pact.asMessagePact().unwrap() : pact.asRequestResponsePact().unwrap();
    } catch (Exception error) {
      throw Protocol.ErrorReply.refused(error);
    }
  }

  private static void add(Protocol.Interaction given, PactBuilder pact) {
    switch (given.type()) {
      case "http" -> pact.expectsToReceiveHttpInteraction(given.description(), http -> {
        describe(http.getInteraction(), given);
        http.getInteraction().setRequest(request(given.request()));
        http.getInteraction().setResponse(response(given.response()));
        return http;
      });
      case "async-message" -> pact.expectsToReceiveMessageInteraction(given.description(), event -> {
        describe(event.getInteraction(), given);
        return event.withContents(empty -> message(given.message()));
      });
      default -> pact.expectsToReceiveSynchronousMessageInteraction(given.description(), exchange -> {
        describe(exchange.getInteraction(), given);
        given.responses().forEach(response -> exchange.willRespondWith(empty -> message(response)));
        return exchange.withRequest(empty -> message(given.request()));
      });
    }
  }

  private static void describe(V4Interaction interaction, Protocol.Interaction given) {
    for (Protocol.State state : given.states()) {
      interaction.getProviderStates().add(new ProviderState(state.name(), JavaValues.of(state.params())));
    }
    interaction.setKey(given.key());
    interaction.setPending(given.pending());
    if (given.comments() != null) {
      given.comments().asMap().forEach((name, value) -> comment(interaction, name, value));
    }
  }

  private static void comment(V4Interaction interaction, String name, JsonElement value) {
    switch (name) {
      case "text" -> value.getAsJsonArray().forEach(line -> interaction.addTextComment(line.getAsString()));
      case "testname" -> interaction.setTestName(value.getAsString());
      default -> interaction.getComments().put(name, json(value));
    }
  }

  private static HttpRequest request(Protocol.Part part) {
    return new HttpRequest(part.method(), part.path(), new LinkedHashMap<>(part.query()), headers(part),
        body(part), rules(part), generators(part));
  }

  private static HttpResponse response(Protocol.Part part) {
    return new HttpResponse(part.status(), headers(part), body(part), rules(part), generators(part));
  }

  private static MessageContentsBuilder message(Protocol.Part part) {
    MessageContentsBuilder message = new MessageContentsBuilder(
        new MessageContents(body(part), JavaValues.of(part.metadata()), rules(part), generators(part)));
    boolean typed = part.body() != null && part.body().contentType() != null;
    return typed ? message.withContent(bytes(part.body()), part.body().contentType()) : message;
  }

  /** Each line goes through the DSL, which splits the headers that the mock server splits. */
  private static Map<String, List<String>> headers(Protocol.Part part) {
    Map<String, List<String>> headers = new LinkedHashMap<>();
    part.headers().forEach((name, lines) -> {
      for (String line : lines) {
        HttpResponse parsed = new HttpResponseBuilder(new HttpResponse()).header(name, line).build();
        headers.computeIfAbsent(name, absent -> new ArrayList<>()).addAll(parsed.getHeaders().get(name));
      }
    });
    return headers;
  }

  private static OptionalBody body(Protocol.Part part) {
    if (part.body() == null) {
      return OptionalBody.missing();
    }
    byte[] bytes = bytes(part.body());
    String type = part.body().contentType();
    return type == null ? OptionalBody.body(bytes) : OptionalBody.body(bytes, new ContentType(type));
  }

  private static byte[] bytes(Protocol.Body body) {
    return Base64.getDecoder().decode(body.base64());
  }

  private static MatchingRules rules(Protocol.Part part) {
    return MatchingRulesImpl.fromJson(json(part.rules()));
  }

  private static Generators generators(Protocol.Part part) {
    return Generators.fromJson(json(part.generators()));
  }

  private static JsonValue json(JsonElement element) {
    return JsonParser.parseString(element.toString());
  }
}
