#include "core/base/compression.hpp"
#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "core/base/random.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

std::string asUtf16(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text)
    for (const unsigned shift : {bigEndian ? 8U : 0U, bigEndian ? 0U : 8U})
      bytes += static_cast<char>(unit >> shift & 255U);
  return bytes;
}

TEST(Random, ADrawWithOneChoiceStillTakesAStep) {
  Random drawn(7);
  Random stepped(7);
  EXPECT_EQ(drawn.between(5, 6), 5);
  stepped.next();
  EXPECT_EQ(drawn.next(), stepped.next());
}

TEST(Text, AShortDecimalIsRoundedAndHasNoNeedlessZeroOrSign) {
  EXPECT_EQ(shortDecimal(100, 2), "100");
  EXPECT_EQ(shortDecimal(-0.25, 5), "-0.25");
  EXPECT_EQ(shortDecimal(3.00704, 4), "3.007");
  EXPECT_EQ(shortDecimal(9.9996, 3), "10");
  EXPECT_EQ(shortDecimal(-0.004, 2), "0");
  EXPECT_EQ(shortDecimal(-1e20, 6), "-100000000000000000000");
}

TEST(Json, ReadsFilesAsPeopleSaveThem) {
  const Json expected = parseJson(R"({"a": [1, 2], "b": "é😀 // ,]"})");
  EXPECT_EQ(parseJson("\xef\xbb\xbf{\r\n\"a\": [1, 2,], // it's, \"a\"\r\n\"b\": \"é😀 // ,]\", /* , */ }"), expected);
  for (const bool bigEndian : {false, true}) {
    EXPECT_EQ(parseJson(asUtf16(u"\ufeff{\"a\": [1, 2], \"b\": \"é😀 // ,]\"}", bigEndian)), expected);
    EXPECT_TRUE(mentions(errorOf([&] { parseJson(asUtf16(u"{\"a\": 1}", bigEndian)); }), {"byte-order mark", "UTF-8"}));
    EXPECT_TRUE(mentions(errorOf([&] { parseJson(asUtf16(u"\ufeff\"\xd800\"", bigEndian)); }), {"UTF-16", "damaged"}));
  }
}

TEST(Json, ErrorsNameTheLineAndTheCause) {
  EXPECT_TRUE(mentions(errorOf([] { parseJson("{\n\"a\": 1\n\"b\": 2}"); }),
                       {"line 3", "expected a comma or a closing brace"}));
  EXPECT_TRUE(mentions(errorOf([] { parseJson("{\n\"a\": \"caf\xe9\"}"); }), {"line 2", "UTF-8"}));
  EXPECT_TRUE(mentions(errorOf([] { parseJson(R"({"a": 1, "a": 2})"); }), {"\"a\"", "twice"}));
  EXPECT_TRUE(mentions(errorOf([] { parseJson(std::string(100'000, '[') + std::string(100'000, ']')); }), {"nested"}));
  EXPECT_TRUE(mentions(errorOf([] { parseJson("1e999"); }), {"line 1", "infinity"}));
  EXPECT_TRUE(mentions(errorOf([] { parseJson(" \n"); }), {"nothing"}));
}

TEST(Json, PrettyTextReadsBack) {
  const Json value = {
      {"long", std::vector<std::string>(30, "a \"word\"")}, {"short", {{"x", {1, 2.5}}}}, {"none", Json::array()}};
  EXPECT_EQ(parseJson(prettyJson(value)), value);
  EXPECT_TRUE(mentions(prettyJson(value), {R"("short": {"x": [1, 2.5]})"}));
}

TEST(Encoding, Base64AndPercentEscapesRoundTrip) {
  EXPECT_EQ(toBase64("foobar\xff\xfe"), "Zm9vYmFy__4");
  EXPECT_EQ(fromBase64("Zm9vYmFy__4"), "foobar\xff\xfe");
  EXPECT_EQ(fromBase64("Zm9v+"), std::nullopt);
  EXPECT_EQ(percentEncode("a&é #"), "a%26%C3%A9%20%23");
  EXPECT_EQ(percentDecode("a%26%c3%A9%20%23"), "a&é #");
  for (const char* broken : {"%", "%4", "%4z", "%ff", "%ed%a0%80"})
    EXPECT_EQ(percentDecode(broken), std::nullopt) << broken;
}

TEST(Encoding, BytesThatAreNotUtf8AreReplacedOrCutOff) {
  EXPECT_EQ(replaceInvalidUtf8("caf\xe9"), "caf\ufffd");
  EXPECT_EQ(cutUtf8("café", 4), "caf");
  EXPECT_EQ(cutUtf8("café", 3), "caf");
  EXPECT_EQ(cutUtf8("café", 9), "café");
}

TEST(Compression, RefusesWhatUnpacksPastItsLimit) {
  const std::string large(3U << 20U, 'x');
  EXPECT_EQ(decompressBytes(compressBytes(large), 4U << 20U), large);
  EXPECT_TRUE(mentions(errorOf([&] { decompressBytes(compressBytes(large), 1U << 20U); }), {"more than 1 MB"}));
}

TEST(Text, SuggestsOnlyANearName) {
  EXPECT_TRUE(mentions(unknownName("method", "arnea", {"arena", "star"}), {"Did you mean \"arena\"?", "arena, star"}));
  EXPECT_FALSE(mentions(unknownName("method", "spiral", {"arena", "star"}), {"Did you mean"}));
  EXPECT_TRUE(isUtf8(inQuotes("x" + join(Names(100, "é"), ""))));
}

TEST(Json, AWideObjectKeepsItsOrderAndNoticesARepeat) {
  std::string text = "{";
  for (int field = 40; field > 0; --field) text += "\"f" + std::to_string(field) + "\":[{},[]],";
  EXPECT_EQ(compactJson(parseJson(text + "\"last\":1}")), text + "\"last\":1}");
  for (const char* repeated : {"f40", "f24", "f1"})
    EXPECT_TRUE(mentions(errorOf([&] { parseJson(text + "\"" + repeated + "\":1}"); }), {repeated, "twice"}));
}

TEST(Text, NoControlCharacterReachesATerminal) {
  EXPECT_EQ(onOneLine("a\x1b[2J\x7f\u009b2J\u00a3\u0100"), "a [2J  2J\u00a3\u0100");
}

} // namespace
} // namespace snapyard::test
