#include "reference.hpp"
#include "support/catch.hpp"

#include <sstream>

namespace {

const std::string cleanInput = "6\n1 2 -3 -1 5 6\n4 -5 3 -4 -2 -6\n4 5 2 4 3 2\n3 2 4 4 5 5\n";

std::string replacedIn(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::string wideBytes(const std::u16string& text, std::size_t width, bool bigEndian) {
    std::string bytes;
    for (const char16_t unit : text) {
        std::string one{static_cast<char>(unit & 0xFF), static_cast<char>(unit >> 8)};
        one.resize(width);
        bytes += bigEndian ? std::string(one.rbegin(), one.rend()) : one;
    }
    return bytes;
}

} // namespace

TEST_CASE("an input reads the same however it was saved") {
    std::vector<std::string> forms{"\xEF\xBB\xBF" + cleanInput,
                                   cleanInput.substr(0, cleanInput.size() - 1),
                                   "# caf\xE9 1/2\n\n" + replacedIn(cleanInput, "\n", "# 1 2\n \t\n,,,\n"),
                                   replacedIn(cleanInput, "\n", "\r\n") + "\x1A",
                                   replacedIn(cleanInput, "\n", "\r"),
                                   replacedIn(cleanInput, "-", "\xE2\x88\x92"),
                                   replacedIn(cleanInput, " 5", " +5.0"),
                                   replacedIn(cleanInput, " 6\n4 -5 3", " 6 4 -5 3\n")};
    for (const char* separator : {"\t", ",", ", ", ";", "\",\"", "\xC2\xA0"}) {
        forms.push_back(replacedIn(cleanInput, " ", separator));
    }
    const std::u16string wide =
        u"#\u010A \U0001F600\r\n6\n1\u00A02 \u22123 -1 5 6\n4 -5 3 -4 -2 -6\n4 5 2 4 3 2\n3 2 4 4 5 5";
    for (const std::size_t width : {2U, 4U}) {
        for (const bool bigEndian : {false, true}) {
            forms.push_back(wideBytes(wide, width, bigEndian));
            forms.push_back(wideBytes(u"\uFEFF" + wide, width, bigEndian));
        }
    }
    for (const std::string& form : forms) {
        CAPTURE(form);
        const td::WignerInput input(form);
        CHECK(input.triads() == td::Triads::preset("6j"));
        REQUIRE(input.size() == 2);
        CHECK(input.js(0) == reference::halves({3, 4, 1, 3, 2, 1}));
        CHECK(input.js(1) == reference::halves({2, 1, 3, 3, 4, 4}));
    }
}

TEST_CASE("a bad header gives its line and the cause") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "line 1: the text ends before the line with 3n"},
        {"#\n\n7\n", "line 3: expected 3n, one positive multiple of 3, found '7'"},
        {"My 6j\n",
         "line 1: expected 3n, one positive multiple of 3, found 'My 6j'; a comment starts with #"},
        {"3\n1 2 3\n", "line 3: the text ends before the second line of indices"},
        {"3\n1 2\n-1 -2 -3", "line 2: expected 3 indices, found 2"},
        {"3\r\n1 2 3\r\n-1 -2 -3 4", "line 3: expected 3 indices, found 4"},
        {"3\n1 2 4\n-1 -2 -3", "line 2: '4' is not an index from 1 to 3, or its negative"},
        {"3\n1 2 3\n-1 0 -3", "line 3: '0' is not an index from 1 to 3, or its negative"},
        {"3\n1 2 3\n-1 -2 \x1B[", "line 3: '?[' is not an index from 1 to 3, or its negative"},
        {"3\n1 2 3\n-1 -2 -2",
         "line 3: index 2 is used 3 times and index 3 is used once; each must be used exactly twice"}};
    for (const auto& [text, message] : cases) {
        CHECK_THROWS_WITH(td::WignerInput(text), message);
        CHECK_THROWS_AS(td::Triads(text), td::LineError);
    }
    CHECK_THROWS_WITH(td::Triads("303\n"), support::mentions("maxWignerArguments"));
    CHECK_THROWS_WITH(td::Triads(cleanInput), support::mentions("line 4: expected only"));
    CHECK_THROWS_AS(td::WignerInput(std::string(td::limits::maxWignerInputBytes + 1, ' ')),
                    std::length_error);
}

TEST_CASE("a bad line of values loses no other") {
    const td::WignerInput input(
        "3\n1 2 3\n-1 -2 -3\n1 1\n\n3 3 3/2\n3 0 3\n3 3 99999999999\n1,5 2 2\n2 2 3\n");
    REQUIRE(input.size() == 6);
    CHECK_THROWS_WITH(input.js(0), "line 4: expected 3 values of 2j+1, found 2");
    CHECK_THROWS_WITH(input.js(1), "line 6: '3/2' is not a value of 2j+1, which is a positive integer");
    CHECK_THROWS_AS(input.js(2), td::LineError);
    CHECK_THROWS_WITH(input.js(3), support::mentions("line 8") && support::mentions("maxWignerJ"));
    CHECK_THROWS_WITH(input.js(4), support::mentions("found 4"));
    CHECK(input.js(5) == reference::halves({1, 1, 2}));
    CHECK(input.lineNumber(5) == 10);
    CHECK_THROWS_AS(input.js(6), std::out_of_range);
}

TEST_CASE("Triads read back from their text and streams") {
    CHECK(td::Triads::preset("6j").toString() == "6\n1 2 -3 -1 5 6\n4 -5 3 -4 -2 -6");
    CHECK(td::Triads::preset("6j").indices().at(1) == std::array{-1, 5, 6});
    std::stringstream stream;
    for (const std::string_view name : td::Triads::presetNames) {
        stream << "# " << name << '\n' << td::Triads::preset(name) << '\n';
    }
    td::Triads read = td::Triads::preset("9j");
    for (const std::string_view name : td::Triads::presetNames) {
        CHECK(stream >> read);
        CHECK(read == td::Triads::preset(name));
        CHECK(read.sameSignIndices().empty());
    }
    CHECK(!(stream >> read));
    CHECK_THROWS_WITH(td::Triads::preset("18j"), support::mentions("\"18j\""));
}
