import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/** Converts JSON to the Java values that a user would write. pact-jvm compares with equals, so the class matters. */
final class JavaValues {
  private JavaValues() {}

  static Map<String, Object> of(JsonObject object) {
    Map<String, Object> values = new LinkedHashMap<>();
    object.asMap().forEach((name, value) -> values.put(name, value(value)));
    return values;
  }

  private static Object value(JsonElement json) {
    if (json instanceof JsonPrimitive primitive) {
      if (primitive.isNumber()) {
        return number(primitive.getAsBigDecimal());
      }
      return primitive.isBoolean() ? primitive.getAsBoolean() : primitive.getAsString();
    }
    if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().map(JavaValues::value).toList();
    }
    return json.isJsonNull() ? null : of(json.getAsJsonObject());
  }

  /** A fraction stays a BigDecimal, since a double would lose some of its digits. */
  private static Number number(BigDecimal number) {
    if (number.scale() != 0) {
      return number;
    }
    BigInteger whole = number.toBigInteger();
    if (whole.bitLength() < Integer.SIZE) {
      return whole.intValue();
    }
    return whole.bitLength() < Long.SIZE ? Long.valueOf(whole.longValue()) : whole;
  }
}
