// Evaluates a plan. Its sum, times the roots of the thetas of the given triads, is an integer of known
// size, so it is found modulo a few primes. docs/algorithms/wigner.md has the proof.
#pragma once

#include "modular_racah.hpp"
#include "plan.hpp"
#include "work.hpp"

#include <algorithm>
#include <vector>

namespace truedigits::detail::recoupling {

class Contraction {
public:
    /// The triads, `zeros` and `equals` must hold for `js`.
    Contraction(const Plan& plan, const std::vector<int>& js) : plan_(plan), formula_(plan.formula) {
        ranges_.reserve(formula_.phases.size());
        for (const int j : js) {
            ranges_.push_back({j, j});
        }
        for (const auto& [a, b] : formula_.sums) {
            const int parity = (ranges_[a].first + ranges_[b].first) % 2;
            ranges_.push_back({parity, std::min(ranges_[a].last + ranges_[b].last, unbounded + parity)});
        }
        for (std::size_t round = 0; round < ranges_.size() && narrowRanges(); ++round) {
        }
    }

    RootForm evaluate(const Report& report) {
        RootForm form;
        if (isEmpty()) {
            return form;
        }
        divideByGivenThetas(form.radicand);
        const std::size_t bits = integerBitsFor(form.radicand);
        const std::size_t passes = bits / ResidueRing::modulusBits + 1;
        const double overhead = overheadPerPass(passes);
        const double steps = static_cast<double>(passes) * (overhead + stepsForTables());
        requireFeasible(steps, tableEntries() * sizeof(Residue));

        ProgressMeter meter(report, steps);
        layOutTables();
        form.integer = fromResidues(bits, [&](const ResidueRing& ring) {
            meter.advance(overhead);
            return residue(ring, meter);
        });
        form.negateIf(hasNegativeFirstTerm());
        for (Label label = 0; label < formula_.argumentCount; ++label) {
            form.radicand.timesPower(ranges_[label].first + 1, formula_.halfPowers[label]);
        }
        return form;
    }

private:
    /// Keeps sums of four within an int. A range that still ends here is refused for its factorials.
    static constexpr int unbounded = 1 << 28;
    static_assert(std::int64_t{unbounded} * sizeof(Limb) > limits::maxWignerBytes);

    [[nodiscard]] bool isEmpty() const {
        return std::any_of(ranges_.begin(), ranges_.end(), [](Range range) { return range.size() == 0; });
    }

    /// Applies the triangle rule to the ranges, and tells whether any changed. Parities are kept, since
    /// the triads of the symbol having integer sums implies the same of all that the reduction makes.
    bool narrowRanges() {
        bool changed = false;
        for (const SixJFactor& sixJ : formula_.sixJs) {
            for (std::size_t index = 0; index < sixJTriads.size(); ++index) {
                const auto [a, b, c] = sixJ.triad(index);
                changed = narrow(ranges_[a], ranges_[b], ranges_[c]) || changed;
                changed = narrow(ranges_[b], ranges_[c], ranges_[a]) || changed;
                changed = narrow(ranges_[c], ranges_[a], ranges_[b]) || changed;
            }
        }
        return changed;
    }

    static bool narrow(Range& range, Range a, Range b) {
        const Range narrowed = range.meet({std::max(a.first - b.last, b.first - a.last), a.last + b.last});
        // Empty ranges would drive each other apart without end.
        if (a.size() == 0 || b.size() == 0 || narrowed.size() == range.size()) {
            return false;
        }
        range = narrowed;
        return true;
    }

    void divideByGivenThetas(FactorialRatio& ratio) const {
        for (const SixJFactor& sixJ : formula_.sixJs) {
            const std::array<Triad, 4> triads = largest(sixJ).triads();
            for (std::size_t index = 0; index < triads.size(); ++index) {
                if (!sixJ.isNew[index]) {
                    triads[index].divideByTheta(ratio);
                }
            }
        }
    }

    [[nodiscard]] bool hasNegativeFirstTerm() const {
        unsigned exponent = 0;
        for (Label label = 0; label < ranges_.size(); ++label) {
            exponent += formula_.phases[label] * static_cast<unsigned>(ranges_[label].first);
        }
        return exponent % 4 != 0;
    }

    template <class Value>
    static SixJ symbolOf(const SixJFactor& sixJ, Value value) {
        const auto& [j1, j2, j3, j4, j5, j6] = sixJ.labels;
        return {value(j1), value(j2), value(j3), value(j4), value(j5), value(j6)};
    }

    [[nodiscard]] SixJ largest(const SixJFactor& sixJ) const {
        return symbolOf(sixJ, [this](Label label) { return ranges_[label].last; });
    }

    [[nodiscard]] int largestFactorial() const {
        int n = 0;
        for (const SixJFactor& sixJ : formula_.sixJs) {
            for (const int cycle : largest(sixJ).sums().cycles) {
                n = std::max(n, cycle + 1);
            }
        }
        return n;
    }

    [[nodiscard]] double entriesOf(std::size_t table) const {
        double entries = 1;
        for (const Label variable : plan_.scopes[table]) {
            entries *= static_cast<double>(ranges_[variable].size());
        }
        return entries;
    }

    [[nodiscard]] double tableEntries() const {
        double entries = ModularRacah::residuesPerFactorial * largestFactorial();
        for (std::size_t table = 0; table < plan_.scopes.size(); ++table) {
            entries += entriesOf(table);
        }
        return entries;
    }

    /// Racah's sum has at most j + 1 terms for equal j, of two products each.
    [[nodiscard]] double stepsPerEntry(std::size_t table) const {
        if (table < formula_.sixJs.size()) {
            const auto [j1, j2, j3, j4, j5, j6] = largest(formula_.sixJs[table]);
            return 16 + std::min({j1, j2, j3, j4, j5, j6});
        }
        const Elimination& step = plan_.eliminations[table - formula_.sixJs.size()];
        return static_cast<double>(step.inputs.size() * ranges_[step.variable].size());
    }

    /// The factorials, and the Chinese remainder step: that goes about four times over an integer which has,
    /// on average, a limb for each pass. With large triads and short sums these are nearly all the work.
    [[nodiscard]] double overheadPerPass(std::size_t passes) const {
        return ModularRacah::residuesPerFactorial * largestFactorial() + 4 * static_cast<double>(passes);
    }

    [[nodiscard]] double stepsForTables() const {
        double steps = 0;
        for (std::size_t table = 0; table < plan_.scopes.size(); ++table) {
            steps += entriesOf(table) * stepsPerEntry(table);
        }
        return steps;
    }

    void layOutTables() {
        std::size_t size = 0;
        starts_.reserve(plan_.scopes.size());
        for (std::size_t table = 0; table < plan_.scopes.size(); ++table) {
            starts_.push_back(size);
            size += static_cast<std::size_t>(entriesOf(table));
        }
        entries_.resize(size);
        values_.resize(ranges_.size());
        std::transform(ranges_.begin(), ranges_.end(), values_.begin(),
                       [](Range range) { return range.first; });
    }

    /// Moves the variables of `scope` to their next values, or back to the first.
    bool advance(const Scope& scope) {
        for (auto variable = scope.rbegin(); variable != scope.rend(); ++variable) {
            if ((values_[*variable] += 2) <= ranges_[*variable].last) {
                return true;
            }
            values_[*variable] = ranges_[*variable].first;
        }
        return false;
    }

    /// Sets each entry of `table` to `compute()`, with `values_` at that entry.
    template <class Compute>
    void fill(std::size_t table, ProgressMeter& meter, Compute compute) {
        const double steps = stepsPerEntry(table);
        Residue* entry = &entries_[starts_[table]];
        do {
            *entry++ = compute();
            meter.advance(steps);
        } while (advance(plan_.scopes[table]));
    }

    [[nodiscard]] const Residue* currentEntry(std::size_t table) const {
        std::size_t index = 0;
        for (const Label variable : plan_.scopes[table]) {
            const Range range = ranges_[variable];
            index = index * range.size() + static_cast<std::size_t>(values_[variable] - range.first) / 2;
        }
        return &entries_[starts_[table] + index];
    }

    /// Each entry is Racah's sum over the thetas of the table's divisors.
    void fillSixJ(std::size_t table, const ModularRacah& racah, ProgressMeter& meter) {
        const auto value = [this](Label label) { return values_[label]; };
        fill(table, meter, [&] {
            Residue entry = racah.sum(symbolOf(formula_.sixJs[table], value).sums());
            if (!entry.isZero()) {
                for (const LabelTriad& triad : plan_.divisors[table]) {
                    entry = racah.overTheta(entry, {value(triad[0]), value(triad[1]), value(triad[2])});
                }
            }
            return entry;
        });
    }

    void eliminate(const Elimination& step, std::size_t output, const ResidueRing& ring,
                   ProgressMeter& meter) {
        // 2x + 1, with the sign that the phase has gained since the first x.
        const Range range = ranges_[step.variable];
        Buffer<Residue, 64> weights(range.size());
        for (std::size_t k = 0; k < weights.size(); ++k) {
            weights[k] = ring.negatedIf(ring.of(static_cast<Limb>(range.first) + 2 * k + 1),
                                        formula_.phases[step.variable] * k % 2 != 0);
        }
        Buffer<const Residue*, 16> rows(step.inputs.size());
        fill(output, meter, [&] {
            // The triangle rules leave runs of zeros at the ends of the rows.
            std::size_t begin = 0;
            std::size_t end = weights.size();
            for (std::size_t input = 0; input < rows.size(); ++input) {
                rows[input] = currentEntry(step.inputs[input]);
                while (begin < end && rows[input][begin].isZero()) {
                    ++begin;
                }
                while (begin < end && rows[input][end - 1].isZero()) {
                    --end;
                }
            }
            Residue sum{};
            for (std::size_t k = begin; k < end; ++k) {
                Residue term = weights[k];
                for (const Residue* row : rows) {
                    term = ring.mul(term, row[k]);
                }
                sum = ring.add(sum, term);
            }
            return sum;
        });
    }

    Residue residue(const ResidueRing& ring, ProgressMeter& meter) {
        const ModularRacah racah(ring, largestFactorial());
        std::size_t table = 0;
        while (table < formula_.sixJs.size()) {
            fillSixJ(table++, racah, meter);
        }
        for (const Elimination& step : plan_.eliminations) {
            eliminate(step, table++, ring, meter);
        }
        Residue product = ring.one();
        for (const std::size_t result : plan_.results) {
            product = ring.mul(product, entries_[starts_[result]]);
        }
        return product;
    }

    const Plan& plan_;
    const Formula& formula_;
    /// For each label.
    std::vector<Range> ranges_;
    std::vector<int> values_;
    /// All the tables, and where each starts.
    std::vector<Residue> entries_;
    std::vector<std::size_t> starts_;
};

} // namespace truedigits::detail::recoupling
