// Encloses a curve in strips, by evaluating its formula on ranges of x.
#pragma once

#include "machine.hpp"

#include <cmath>

namespace calculator {

class Plotter {
public:
    /// Throws Error.
    Plotter(const Formula& formula, const Options& options)
        : machine_(formula, options), parameter_(formula.freeParameter()) {
        for (const Node& node : formula.nodes) {
            const bool varies = !node.parameters.empty() && node.parameters[0] == parameter_;
            if (varies && node.function != nullptr && !takesRanges(*node.function)) {
                throw Error(node.function->name + " cannot depend on x in a plot", node.offset);
            }
        }
        try {
            constant_ = machine_.run(precision, std::nullopt);
        } catch (const std::exception& error) {
            throw machine_.located(error);
        }
    }

    /// Throws Error if there is no strip at all.
    std::vector<Strip> strips(double from, double to, int columns) {
        const auto edge = [=](int i) { return i == columns ? to : from + (to - from) / columns * i; };
        for (int i = 0; i < columns; ++i) {
            refine(enclose(edge(i), edge(i + 1)), 0);
        }
        if (strips_.empty()) {
            throw Error("nothing to plot: " + std::string(failure_->what()), failure_->offset());
        }
        return std::move(strips_);
    }

private:
    static constexpr td::Precision precision{30};

    /// A column is halved at most so often: to narrow its strip, and to close in on a pole, a jump or an
    /// edge.
    static constexpr int tighteningDepth = 3;
    static constexpr int searchingDepth = 6;

    /// Each column may be in trouble. Past this many halvings in all, they stop at `tighteningDepth`.
    static constexpr int mostHalvings = 10'000;

    enum class State { bounded, doubtful, unbounded, outside };

    struct Piece {
        Strip strip;
        State state;
    };

    static bool takesRanges(const Function& function) {
        return function.kind == Kind::binder ? function.name == "sum"
                                             : function.kind != Kind::exact && function.name != "gaunt";
    }

    Piece enclose(double from, double to) {
        Piece piece{{from, to, 0, 0}, State::unbounded};
        try {
            // A double becomes an interval that holds it.
            const td::Real a = precision(td::BigDecimal(from));
            const td::Real b = precision(td::BigDecimal(to));
            const td::BigDecimal x = withRadius(td::BigDecimal((a + b) / 2), td::BigDecimal((b - a) / 2));
            const Machine::Outcome y = parameter_ ? machine_.sweep(*parameter_, Value{x}) : constant_;
            if (y.value.isComplex()) {
                throw std::domain_error("the value is complex; plot its re, im or abs");
            }
            const td::Real range = toReal(requireNumber(y.value), precision);
            piece.strip.low = std::nextafter(range.lower().toDouble(), -HUGE_VAL);
            piece.strip.high = std::nextafter(range.upper().toDouble(), HUGE_VAL);
            piece.state = y.doubts.jump.empty() && y.doubts.edge.empty() ? State::bounded : State::doubtful;
        } catch (const td::PrecisionError& error) {
            failure_ = machine_.located(error);
        } catch (const std::exception& error) {
            failure_ = machine_.located(error);
            piece.state = State::outside;
        }
        return piece;
    }

    void refine(const Piece& piece, int depth) {
        const bool isSearching = piece.state != State::bounded && halvings_ < mostHalvings;
        if (piece.state == State::outside || depth >= (isSearching ? searchingDepth : tighteningDepth)) {
            keep(piece);
            return;
        }
        ++halvings_;
        const double middle = piece.strip.from + (piece.strip.to - piece.strip.from) / 2;
        const std::array halves{enclose(piece.strip.from, middle), enclose(middle, piece.strip.to)};
        const double height = std::max(halves[0].strip.high, halves[1].strip.high) -
                              std::min(halves[0].strip.low, halves[1].strip.low);
        // Where x occurs twice a strip is too high, by an amount that halves with its width.
        const bool hasGained = height < 0.9 * (piece.strip.high - piece.strip.low);
        for (const Piece& half : halves) {
            if (hasGained || piece.state != State::bounded || half.state != State::bounded) {
                refine(half, depth + 1);
            } else {
                keep(half);
            }
        }
    }

    void keep(const Piece& piece) {
        if (piece.state == State::bounded || piece.state == State::doubtful) {
            strips_.push_back(piece.strip);
        }
    }

    Machine machine_;
    std::optional<std::size_t> parameter_;
    Machine::Outcome constant_{};
    std::vector<Strip> strips_;
    std::optional<Error> failure_;
    int halvings_ = 0;
};

} // namespace calculator
