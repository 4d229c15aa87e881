// Runs the benchmarks and prints Markdown tables of our time and its ratio to each peer's.
#include "harness.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>
#include <sstream>
#include <vector>

namespace {

void addOnce(std::vector<std::string>& names, const std::string& name) {
    if (std::find(names.begin(), names.end(), name) == names.end()) {
        names.push_back(name);
    }
}

class Table {
public:
    /// Of repeated timings the least counts, since interference only ever adds time.
    void record(const std::string& row, const std::string& library, double microseconds) {
        addOnce(rows_, row);
        if (library != bench::ours) {
            addOnce(peers_, library);
        }
        double& least = times_.try_emplace({row, library}, microseconds).first->second;
        least = std::min(least, microseconds);
    }

    void print(const std::string& title) const {
        std::printf("\n| %s | time (us) |", title.c_str());
        std::string rule = "\n|---|--:|";
        for (const std::string& peer : peers_) {
            std::printf(" / %s |", peer.c_str());
            rule += "--:|";
        }
        std::printf("%s\n", rule.c_str());
        for (const std::string& row : rows_) {
            const double ourTime = time(row, bench::ours);
            std::printf("| %s |", row.c_str());
            printCell(ourTime < 1000 ? " %.3g |" : " %.0f |", ourTime);
            for (const std::string& peer : peers_) {
                printCell(" %.3g |", ourTime / time(row, peer));
            }
            std::printf("\n");
        }
        std::printf("| geometric mean | |");
        for (const std::string& peer : peers_) {
            printCell(" %.3g |", meanRatio(peer));
        }
        std::printf("\n");
    }

private:
    static void printCell(const char* format, double value) {
        if (std::isnan(value)) {
            std::printf(" |");
        } else {
            std::printf(format, value);
        }
    }

    double time(const std::string& row, const std::string& library) const {
        const auto found = times_.find({row, library});
        return found == times_.end() ? std::nan("") : found->second;
    }

    double meanRatio(const std::string& peer) const {
        double sum = 0;
        double count = 0;
        for (const std::string& row : rows_) {
            const double ratio = time(row, bench::ours) / time(row, peer);
            if (!std::isnan(ratio)) {
                sum += std::log(ratio);
                ++count;
            }
        }
        return std::exp(sum / count);
    }

    std::vector<std::string> rows_;
    std::vector<std::string> peers_;
    std::map<std::pair<std::string, std::string>, double> times_;
};

class RatioReporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& context) override {
        PrintBasicContext(&GetErrorStream(), context);
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        std::copy_if(runs.begin(), runs.end(), std::back_inserter(runs_),
                     [](const Run& run) { return run.run_type == Run::RT_Iteration && run.iterations > 0; });
    }

    /// Repetitions run in random order, so that a slow spell of the machine hits all libraries alike. The
    /// tables follow the order of registration.
    void Finalize() override {
        std::stable_sort(runs_.begin(), runs_.end(),
                         [](const Run& a, const Run& b) { return a.family_index < b.family_index; });
        std::vector<std::string> titles;
        std::map<std::string, Table> tables;
        for (const Run& run : runs_) {
            std::istringstream name(run.benchmark_name());
            std::string table;
            std::string row;
            std::string library;
            std::getline(std::getline(std::getline(name, table, '|'), row, '|'), library, '|');
            const bool manual = run.benchmark_name().find("manual_time") != std::string::npos;
            const double seconds = manual ? run.real_accumulated_time : run.cpu_accumulated_time;
            addOnce(titles, table);
            tables[table].record(row, library, 1e6 * seconds / static_cast<double>(run.iterations));
        }
        for (const std::string& title : titles) {
            tables[title].print(title);
        }
    }

private:
    std::vector<Run> runs_;
};

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
        return 2;
    }
    RatioReporter reporter;
    return benchmark::RunSpecifiedBenchmarks(&reporter) == 0 ? 1 : 0;
}
