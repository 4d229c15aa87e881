// The bodies of wigner/triads.hpp.
#pragma once

#include "../../wigner/triads.hpp"
#include "../recoupling/network.hpp"
#include "../recoupling/text_format.hpp"
#include "../text/encoding.hpp"

namespace truedigits {
namespace detail::recoupling {

/// In the order of `Triads::presetNames`.
inline constexpr std::array<std::string_view, 9> presetTexts{
    "6 / 1 2 -3 -1 5 6 / 4 -5 3 -4 -2 -6",
    "9 / 1 3 2 4 6 5 7 9 8 / -2 -8 -5 -6 -3 -9 -7 -4 -1",
    "12 / -1 12 -8 1 5 -2 2 6 -3 3 7 -4 / 4 8 9 -9 -5 -10 10 -6 -11 11 -7 -12",
    "12 / 1 5 9 -9 -2 -7 2 8 11 -8 -12 -4 / 4 7 10 -10 -3 -5 3 6 12 -6 -11 -1",
    "15 / 1 -6 2 -2 -7 3 -3 -8 4 -4 -9 5 -5 -10 11 / -11 6 12 -12 7 13 -13 8 14 -14 9 15 -15 10 -1",
    "15 / -1 -6 2 -2 -7 3 -3 -8 4 -4 -9 5 1 -5 -10 / 11 -15 10 9 15 -14 8 14 -13 7 13 -12 6 12 -11",
    "15 / -13 -12 -8 12 14 10 -10 -1 7 -7 -11 -2 2 4 6 / -4 -3 8 1 3 5 -14 -5 9 -15 -6 -9 15 11 13",
    "15 / -14 -12 -8 12 11 -10 -11 13 -7 7 -1 3 2 1 6 / -4 -2 8 10 4 5 9 -5 -3 -13 -9 -15 15 -6 14",
    "15 / -15 1 -7 -4 -11 7 5 4 -3 -12 -5 6 12 -9 -1 / 9 -8 10 -10 11 -2 -14 -6 2 14 -13 15 3 8 13"};

inline int indexOf(End end) {
    const int index = static_cast<int>(end.label) + 1;
    return end.negated ? -index : index;
}

} // namespace detail::recoupling

TRUEDIGITS_BODY_STEERING Triads::Triads(std::string_view text) {
    const std::string plain = detail::text::plainText(text);
    detail::recoupling::LineReader lines(plain, "\n/");
    *this = Triads(lines);
    if (const auto extra = lines.next()) {
        detail::recoupling::reject(*extra, "expected only the line with 3n and two lines of indices");
    }
}

TRUEDIGITS_BODY_STEERING const Triads& Triads::preset(std::string_view name) {
    // Never destroyed, so that destructors of static objects can still use them.
    static const auto& all = *new std::vector<Triads>(detail::recoupling::presetTexts.begin(),
                                                      detail::recoupling::presetTexts.end());
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (presetNames[index] == name) {
            return all[index];
        }
    }
    throw std::invalid_argument("Triads::preset(\"" + detail::abridged(name) +
                                "\"): expected 6j, 9j, 12j-1, 12j-2 or 15j-1 to 15j-5");
}

TRUEDIGITS_BODY std::size_t Triads::argumentCount() const noexcept {
    return 3 * network_->graph.size() / 2;
}

TRUEDIGITS_BODY_STEERING std::vector<std::array<int, 3>> Triads::indices() const {
    std::vector<std::array<int, 3>> triads;
    for (const detail::recoupling::Vertex& vertex : network_->graph) {
        triads.push_back({indexOf(vertex.ends[0]), indexOf(vertex.ends[1]), indexOf(vertex.ends[2])});
    }
    return triads;
}

TRUEDIGITS_BODY_STEERING std::vector<int> Triads::sameSignIndices() const {
    std::vector<int> found;
    for (const detail::recoupling::Label label : network_->unbalanced) {
        found.push_back(detail::recoupling::indexOf({label, false}));
    }
    return found;
}

TRUEDIGITS_BODY_STEERING std::optional<std::string> Triads::formula() const {
    if (!network_->unbalanced.empty()) {
        return std::nullopt;
    }
    return detail::recoupling::FormulaPrinter(network_->plan().formula, network_->graph).text();
}

TRUEDIGITS_BODY_STEERING std::string Triads::toString() const {
    std::string text = std::to_string(argumentCount());
    std::size_t written = 0;
    for (const std::array<int, 3>& triad : indices()) {
        for (const int index : triad) {
            text.append(written++ % argumentCount() == 0 ? "\n" : " ").append(std::to_string(index));
        }
    }
    return text;
}

TRUEDIGITS_BODY_STEERING Triads::Triads(detail::recoupling::LineReader& lines)
    : network_(std::make_shared<const detail::recoupling::Network>(
          detail::recoupling::HeaderReader(lines).read())) {}

TRUEDIGITS_BODY_STEERING std::istream& Triads::read(std::istream& in, Triads& triads) {
    std::string text;
    int found = 0;
    for (std::string line; found < 3 && std::getline(in, line);) {
        line = detail::text::plainText(line) + '\n';
        for (detail::recoupling::LineReader parts(line, "\n/"); parts.next();) {
            ++found;
        }
        text += line;
    }
    try {
        triads = Triads(text);
    } catch (const std::logic_error&) {
        in.setstate(std::ios_base::failbit);
    }
    return in;
}

} // namespace truedigits
