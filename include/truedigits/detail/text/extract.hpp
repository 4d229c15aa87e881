// Reads a number from a stream, and stops where its text ends, as for a double.
#pragma once

#include "../extensions.hpp"

#include <istream>
#include <stdexcept>
#include <string>

namespace truedigits::detail::text {

/// The shapes of text that the types have.
enum class Shape { interval, complex, fraction, surd, surdSum, factors };

/// Takes the longest text of that shape from the stream. The type's own parser then judges it.
std::string takeText(std::istream& in, Shape shape);

/// Text that T refuses sets failbit and leaves `target` alone.
template <class T>
std::istream& extract(std::istream& in, T& target, Shape shape) {
    const std::string word = takeText(in, shape);
    if (in) {
        try {
            target = T(word);
        } catch (const std::logic_error&) {
            in.setstate(std::ios_base::failbit);
        } catch (const std::runtime_error&) {
            in.setstate(std::ios_base::failbit);
        }
    }
    return in;
}

} // namespace truedigits::detail::text

#ifndef TRUEDIGITS_COMPILED
#include "extract.ipp"
#endif
