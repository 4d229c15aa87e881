// A whole input in the text format: the triads, and any number of lines of values.
#pragma once

#include "half_int.hpp"
#include "triads.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace truedigits {

/// A line of values is read only when it is asked for, so that a bad one does not lose the others.
class WignerInput {
public:
    /// Takes the bytes of a file in UTF-8, UTF-16 or UTF-32. Throws `LineError` if the header is bad.
    explicit WignerInput(std::string_view bytes) : text_(decoded(bytes)), triads_(readLines()) {}

    [[nodiscard]] const Triads& triads() const noexcept { return triads_; }

    /// The number of lines of values.
    [[nodiscard]] std::size_t size() const noexcept { return places_.size(); }

    /// Where the line of values `index` stands in the text, counted from 1.
    [[nodiscard]] std::size_t lineNumber(std::size_t index) const { return places_.at(index).number; }

    /// The j, not 2j + 1, of the line of values `index`. Throws `LineError` if that line is bad.
    [[nodiscard]] std::vector<HalfInt> js(std::size_t index) const;

private:
    /// The limit on the text keeps both within 32 bits.
    struct Place {
        std::uint32_t offset;
        std::uint32_t number;
    };

    static std::string decoded(std::string_view bytes);

    Triads readLines();

    std::string text_;
    std::vector<Place> places_;
    Triads triads_;
};

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/wigner_input.ipp"
#endif
