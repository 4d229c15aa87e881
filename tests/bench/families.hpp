// The calls by which the special functions are timed.
#pragma once

#include <truedigits/rational.hpp>

#include <sstream>

#include "peers.hpp"

namespace bench {

inline constexpr std::array<std::int64_t, 3> familyDigits{50, 300, 1000};

/// A call such as "besselJ 2.25 x". An x is one of the usual arguments, in (0.1, 10), and u is a tenth of
/// one. X is thirty times one. The others are exact.
struct FamilyCall {
    explicit FamilyCall(const std::string& text) {
        std::istringstream in(text);
        in >> name;
        for (std::string word; in >> word;) {
            arguments.push_back(word);
        }
    }

    /// The texts of the arguments for one x.
    [[nodiscard]] std::vector<std::string> at(const std::string& x) const {
        std::vector<std::string> texts = arguments;
        for (std::string& text : texts) {
            const truedigits::BigDecimal usual{x};
            text = text == "x"   ? x
                   : text == "u" ? (usual / 10).toString()
                   : text == "X" ? (usual * 30).toString()
                                 : text;
        }
        return texts;
    }

    [[nodiscard]] bool isVariable(std::size_t index) const {
        return std::isalpha(static_cast<unsigned char>(arguments[index][0])) != 0;
    }

    std::string name;
    std::vector<std::string> arguments;
};

/// Registers `call(arguments)`, which `make(text, isVariable)` has read. A timing covers 32 values of x.
template <class Make, class Call>
auto* addFamilyCell(const std::string& table, const std::string& row, std::int64_t digits,
                    const std::string& library, Make make, Call call) {
    constexpr std::size_t count = 32;
    using Arguments = std::vector<decltype(make(std::string(), true))>;
    const auto all = std::make_shared<std::vector<Arguments>>();
    return add(table, row + ", " + std::to_string(digits), library, [=, call = call]() {
        auto work = [all, call = call](std::size_t) mutable {
            for (const Arguments& x : *all) {
                call(x);
            }
        };
        if (all->empty()) {
            const FamilyCall pattern(row);
            const std::vector<std::string> values = argumentTexts(digits);
            for (std::size_t i = 0; i < count; ++i) {
                Arguments& x = all->emplace_back();
                for (const std::string& text : pattern.at(values[i])) {
                    x.push_back(make(text, pattern.isVariable(x.size())));
                }
            }
            work(0);
        }
        return work;
    });
}

} // namespace bench
