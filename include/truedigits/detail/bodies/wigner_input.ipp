// The bodies of wigner/input.hpp.
#pragma once

#include "../../wigner/input.hpp"
#include "../recoupling/text_format.hpp"
#include "../text/encoding.hpp"

namespace truedigits {

TRUEDIGITS_BODY std::vector<HalfInt> WignerInput::js(std::size_t index) const {
    const Place place = places_.at(index);
    detail::recoupling::LineReader lines(text_, "\n", place.offset, place.number);
    std::vector<HalfInt> values;
    for (const int twice :
         detail::recoupling::readValues(lines.next().value_or(lines.end()), triads_.argumentCount())) {
        values.push_back(half(twice));
    }
    return values;
}

TRUEDIGITS_BODY std::string WignerInput::decoded(std::string_view bytes) {
    if (bytes.size() > static_cast<std::size_t>(limits::maxWignerInputBytes)) {
        detail::throwPastLimit("WignerInput", "maxWignerInputBytes", limits::maxWignerInputBytes);
    }
    return detail::text::plainText(bytes);
}

TRUEDIGITS_BODY Triads WignerInput::readLines() {
    detail::recoupling::LineReader lines(text_);
    const Triads header(lines);
    while (const auto line = lines.next()) {
        places_.push_back(
            {static_cast<std::uint32_t>(line->offset), static_cast<std::uint32_t>(line->number)});
    }
    return header;
}

} // namespace truedigits
