// No row of the registry goes untested or undocumented.
#include <filesystem>
#include <fstream>

#include "support/all_subjects.hpp"
#include "support/catch.hpp"
#include "support/family_oracles.hpp"

using namespace support;

namespace {

/// Whether a page's code, in a block or a span, has the name as a word. Prose does not count: "e" and "floor"
/// are English.
bool namesInCode(const std::filesystem::path& page, std::string_view name) {
    std::ifstream file(page);
    std::string word;
    bool inCode = false;
    for (char c = 0; file.get(c);) {
        if (std::isalnum(static_cast<unsigned char>(c)) != 0) {
            word += c;
            continue;
        }
        if (inCode && word == name) {
            return true;
        }
        word.clear();
        inCode = inCode != (c == '`');
    }
    return false;
}

} // namespace

TEST_CASE("each row has an oracle") {
    for (const td::RegistryEntry& entry : td::registry()) {
        CAPTURE(entry.name, entry.arity);
        const auto judgesIt = [&](const Subject& subject) { return subject.entry == &entry; };
        CHECK((entry.arity == 0 ? constantOracles.contains(entry.name)
                                : std::any_of(allSubjects().begin(), allSubjects().end(), judgesIt) ||
                                      findFamilyOracle(entry.name, entry.arity) != nullptr));
    }
}

TEST_CASE("each row is on the reference page of its header") {
    const std::filesystem::path reference = TRUEDIGITS_REFERENCE;
    const auto check = [&](const td::FunctionFacts& entry) {
        const std::filesystem::path page = (reference / entry.header).replace_extension("md");
        CAPTURE(entry.name, page);
        CHECK(namesInCode(page, entry.name));
    };
    std::for_each(td::registry().begin(), td::registry().end(), check);
    std::for_each(td::complexRegistry().begin(), td::complexRegistry().end(), check);
    CHECK_FALSE(namesInCode(reference / "elementary.md", "zeta"));
}
