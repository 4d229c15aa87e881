// Registers timings so that the report can set ours beside each peer's.
#pragma once

#include <benchmark/benchmark.h>

#include <cstddef>
#include <string>

namespace bench {

inline const std::string ours = "truedigits";

/// The report splits a benchmark's name back into these parts.
inline std::string nameOf(const std::string& table, const std::string& row, const std::string& library) {
    return table + "|" + row + "|" + library + "|";
}

/// Registers one cell of a table. `prepare()` runs untimed and returns the work: a callable that takes
/// a running index, by which it picks its arguments. Register ours first in each row.
template <class Prepare>
benchmark::internal::Benchmark* add(const std::string& table, const std::string& row,
                                    const std::string& library, Prepare prepare) {
    return benchmark::RegisterBenchmark(nameOf(table, row, library).c_str(),
                                        [prepare](benchmark::State& state) {
                                            auto work = prepare();
                                            std::size_t index = 0;
                                            for (auto _ : state) {
                                                work(index++);
                                                benchmark::ClobberMemory();
                                            }
                                        });
}

} // namespace bench
