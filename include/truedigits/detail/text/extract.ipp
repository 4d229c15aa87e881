// The bodies of extract.hpp.
#pragma once

#include "../../limits.hpp"
#include "cursor.hpp"
#include "extract.hpp"

namespace truedigits::detail::text {

/// Moves characters from a stream to a word. It looks ahead no further than it must, since a pipe can take
/// few of them back.
class WordReader {
public:
    explicit WordReader(std::streambuf& source) : source_(source) {}

    std::string word;
    bool spoilt = false; ///< the word is too long, or the stream would not take a character back

    void interval() {
        if (take("(")) {
            while (take("0123456789.'_eEdD+-/% ") || plusMinus() || sign() || thinSpace()) {
            }
            take(")");
            exponent();
            return;
        }
        sign();
        if (!mantissa()) {
            return;
        }
        attempt([&] { return blanks() && take("(") && mantissa() && take(")"); });
        exponent();
        // Whatever follows the sign must be a radius, so that a faulty one fails the read.
        if (attempt([&] { return blanks() && plusMinus(); })) {
            blanks();
            sign();
            mantissa();
            exponent();
            attempt([&] { return blanks() && take("%"); });
        }
    }

    void complex() {
        // Parentheses hold a pair or an interval, and a radius may stand within them.
        const auto term = [&] {
            if (!take("(")) {
                if (!mantissa()) {
                    return false;
                }
                attempt([&] { return take("(") && mantissa() && take(")"); });
            } else {
                for (int depth = 1;
                     depth > 0 && (take("0123456789.,'_eEdDj+-/%() ") || plusMinus() || sign());) {
                    depth += word.back() == '(' ? 1 : word.back() == ')' ? -1 : 0;
                }
            }
            exponent();
            return true;
        };
        sign();
        const bool hasFirst = term();
        if (!take("ij") && hasFirst) {
            attempt([&] { return blanks() && sign() && blanks() && (sign(), term(), take("ij")); });
        }
        // A radius that follows would be lost, so it goes to the parser, which takes it for a real number
        // only.
        if (attempt([&] { return blanks() && plusMinus(); })) {
            blanks();
            term();
            take("ij%");
        }
    }

    bool fraction() {
        sign();
        if (!decimal()) {
            return false;
        }
        attempt([&] { return take("/") && decimal(); });
        return true;
    }

    bool surd() {
        const auto factor = [&] { return token({"sqrt("}) ? fraction() && take(")") : decimal(); };
        sign();
        if (!factor()) {
            return false;
        }
        while (attempt([&] { return take("*/") && factor(); })) {
        }
        return true;
    }

    void surdSum() {
        for (bool more = surd(); more;) {
            more = attempt([&] { return sign() && surd(); });
        }
    }

    void factors() {
        sign();
        for (bool more = digits(); more;) {
            more = attempt([&] { return take("*^") && digits(); });
        }
    }

private:
    using Traits = std::streambuf::traits_type;

    /// Takes the next byte if it is one of these.
    bool take(std::string_view choices) {
        spoilt = spoilt || std::ssize(word) > 4 * limits::maxDigits;
        const Traits::int_type next = source_.sgetc();
        if (spoilt || next == Traits::eof() ||
            choices.find(Traits::to_char_type(next)) == std::string_view::npos) {
            return false;
        }
        word += Traits::to_char_type(source_.sbumpc());
        return true;
    }

    /// Keeps what `part` takes if it succeeds, and gives it back otherwise. A lost blank does no harm.
    template <class Part>
    bool attempt(const Part& part) {
        const std::size_t start = word.size();
        if (part()) {
            return true;
        }
        for (; word.size() > start; word.pop_back()) {
            const bool lost = source_.sputbackc(word.back()) == Traits::eof();
            spoilt = spoilt || (lost && word.back() != ' ' && word.back() != '\t');
        }
        return false;
    }

    TRUEDIGITS_STEERING bool token(std::initializer_list<std::string_view> tokens) {
        return std::any_of(tokens.begin(), tokens.end(), [this](std::string_view bytes) {
            return attempt([&] {
                return std::all_of(bytes.begin(), bytes.end(), [this](char c) { return take({&c, 1}); });
            });
        });
    }

    bool sign() { return take("+-") || token({"\xE2\x88\x92"}); }
    bool plusMinus() { return token({"+/-", "+-", "\xC2\xB1", "+/\xE2\x88\x92"}); }
    bool thinSpace() { return token({"\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89"}); }
    bool digit() { return take("0123456789"); }

    /// Takes any that there are within the line.
    bool blanks() {
        while (take(" \t") || thinSpace()) {
        }
        return true;
    }

    bool digits() {
        if (!digit()) {
            return false;
        }
        while (digit() || attempt([&] { return (take("'_") || thinSpace()) && digit(); })) {
        }
        return true;
    }

    bool mantissa() {
        const bool whole = digits();
        return (take(".") && digits()) || whole;
    }

    /// As for a double, an e that no exponent follows fails the read.
    void letterExponent() {
        if (take("eE")) {
            sign();
            digits();
        } else {
            attempt([&] { return take("dD") && (sign(), digits()); });
        }
    }

    bool decimal() { return mantissa() && (letterExponent(), true); }

    bool raisedPower() {
        token({"\xE2\x81\xBA", "\xE2\x81\xBB"});
        const std::size_t start = word.size();
        while (std::any_of(std::begin(raisedDigits), std::end(raisedDigits),
                           [this](std::string_view raised) { return token({raised}); })) {
        }
        return word.size() > start;
    }

    void exponent() {
        letterExponent();
        attempt([&] {
            const bool apart = thinSpace();
            while (thinSpace()) {
            }
            return apart && take("eEdD") && (sign(), digits());
        });
        attempt([&] {
            return blanks() && token({"\xC3\x97", "\xC2\xB7", "\xE2\x8B\x85", "x", "*"}) && blanks() &&
                   token({"10"}) && (take("^") ? (sign(), digits()) : raisedPower());
        });
    }

    std::streambuf& source_;
};

TRUEDIGITS_BODY_STEERING std::string takeText(std::istream& in, Shape shape) {
    const std::istream::sentry sentry(in);
    if (!sentry) {
        return {};
    }
    WordReader reader(*in.rdbuf());
    switch (shape) {
    case Shape::interval:
        reader.interval();
        break;
    case Shape::complex:
        reader.complex();
        break;
    case Shape::fraction:
        reader.fraction();
        break;
    case Shape::surd:
        reader.surd();
        break;
    case Shape::surdSum:
        reader.surdSum();
        break;
    case Shape::factors:
        reader.factors();
        break;
    }
    const bool atEnd = in.rdbuf()->sgetc() == std::streambuf::traits_type::eof();
    in.setstate((reader.spoilt ? std::ios_base::failbit : std::ios_base::goodbit) |
                (atEnd ? std::ios_base::eofbit : std::ios_base::goodbit));
    return std::move(reader.word);
}

} // namespace truedigits::detail::text
