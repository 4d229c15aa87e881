// The reduction tables come into use only after many calls. A test that wants them need not wait.
#pragma once

#include <truedigits/detail/kernels/reduction_table.hpp>

namespace support {

/// The table of `Entry` for a width, which all later calls then use.
template <truedigits::detail::kernels::ReductionTable::Entry Entry>
truedigits::detail::kernels::ReductionTable& dueTable(std::size_t width) {
    for (;;) {
        if (auto* table = truedigits::detail::kernels::tableIfDue<Entry>(width)) {
            return *table;
        }
    }
}

inline void makeTablesDue() {
    namespace kernels = truedigits::detail::kernels;
    for (const kernels::Tier& tier : kernels::tiers) {
        dueTable<kernels::logEntry>(tier.limbs);
        dueTable<kernels::atanEntry>(tier.limbs);
    }
}

} // namespace support
