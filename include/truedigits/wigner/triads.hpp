// The connectivity of a 3n-j symbol.
#pragma once

#include "../errors.hpp"

#include <array>
#include <cstddef>
#include <istream>
#include <memory>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace truedigits {

class Triads;

namespace detail::recoupling {

class LineReader;
class Network;

inline const Network& networkOf(const Triads& triads);

} // namespace detail::recoupling

/// The 2n triads of signed indices, from 1 to 3n, that define a 3n-j symbol. It is immutable, and its
/// copies share one plan, which is made on first use.
class Triads {
public:
    static constexpr std::array<std::string_view, 9> presetNames{"6j",    "9j",    "12j-1", "12j-2", "15j-1",
                                                                 "15j-2", "15j-3", "15j-4", "15j-5"};

    /// Reads a line with 3n and two lines of indices. A slash may stand for a line break.
    explicit Triads(std::string_view text);

    // Moves copy, so that no object is ever without its triads.
    Triads(const Triads&) = default;
    Triads& operator=(const Triads&) = default;

    /// By one of `presetNames`.
    static const Triads& preset(std::string_view name);

    /// 3n.
    [[nodiscard]] std::size_t argumentCount() const noexcept;

    /// The signed indices of each triad, as in the text.
    [[nodiscard]] std::vector<std::array<int, 3>> indices() const;

    /// The indices that have the same sign twice. With any, only the slow sum over all m applies.
    [[nodiscard]] std::vector<int> sameSignIndices() const;

    /// The sums over 6j symbols by which the symbol is evaluated, or nothing if `sameSignIndices` has any.
    [[nodiscard]] std::optional<std::string> formula() const;

    /// The three lines, with no line break after the last.
    [[nodiscard]] std::string toString() const;

    friend bool operator==(const Triads& a, const Triads& b) { return a.indices() == b.indices(); }

    friend std::ostream& operator<<(std::ostream& out, const Triads& triads) {
        return out << triads.toString();
    }

    /// Reads up to the third line that is neither blank nor a comment.
    friend std::istream& operator>>(std::istream& in, Triads& triads) { return read(in, triads); }

private:
    friend class WignerInput;
    friend const detail::recoupling::Network& detail::recoupling::networkOf(const Triads& triads);

    explicit Triads(detail::recoupling::LineReader& lines);

    static std::istream& read(std::istream& in, Triads& triads);

    std::shared_ptr<const detail::recoupling::Network> network_;
};

inline const detail::recoupling::Network& detail::recoupling::networkOf(const Triads& triads) {
    return *triads.network_;
}

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/wigner_triads.ipp"
#endif
