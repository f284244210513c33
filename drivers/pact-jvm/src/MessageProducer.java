import static java.nio.charset.StandardCharsets.UTF_8;

import au.com.dius.pact.core.model.Interaction;
import au.com.dius.pact.core.model.OptionalBody;
import au.com.dius.pact.core.model.PactSpecVersion;
import au.com.dius.pact.core.model.ProviderState;
import au.com.dius.pact.core.model.V4Interaction;
import au.com.dius.pact.core.model.v4.MessageContents;
import au.com.dius.pact.core.support.Json;
import au.com.dius.pact.provider.MessageAndMetadata;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Stands in for a provider's message-producing code: it fetches each message from the runner. */
final class MessageProducer {
  private MessageProducer() {}

  static MessageAndMetadata produce(String url, String description, Interaction interaction) {
    Map<String, Object> payload = new HashMap<>();
    payload.put("description", description);
    payload.put("providerStates", interaction.getProviderStates().stream().map(ProviderState::toMap).toList());
    if (interaction instanceof V4Interaction.SynchronousMessages exchange) {
      payload.put("request", request(exchange.getRequest()));
    }
    try {
      HttpURLConnection http = (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", "application/json");
      http.getOutputStream().write(Json.toJson(payload).serialise().getBytes(UTF_8));
      // An error status, as for an unknown message, makes this throw.
      try (InputStream contents = http.getInputStream()) {
        return new MessageAndMetadata(contents.readAllBytes(), metadata(http));
      }
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  /** toMap writes contents without a binary hint as text, which corrupts binary data, so those go as base64. */
  private static Map<String, Object> request(MessageContents given) {
    Map<String, Object> request = new HashMap<>(given.toMap(PactSpecVersion.V4));
    OptionalBody body = given.getContents();
    if (body.isPresent() && !Arrays.equals(body.getValue(), body.valueAsString().getBytes(UTF_8))) {
      String type = body.getContentType().toString();
      request.put("contents", Map.of("content", body.valueAsBase64(), "contentType", type, "encoded", "base64"));
    }
    return request;
  }

  private static Map<String, Object> metadata(HttpURLConnection reply) {
    String header = reply.getHeaderField("Pact-Message-Metadata");
    String json = header == null ? "{}" : new String(Base64.getDecoder().decode(header), UTF_8);
    Map<String, Object> metadata = JavaValues.of(Protocol.JSON.fromJson(json, JsonObject.class));
    // The metadata is the only place where a provider can tell the verifier the type of its message.
    if (reply.getContentType() != null) {
      metadata.putIfAbsent("contentType", reply.getContentType());
    }
    return metadata;
  }
}
