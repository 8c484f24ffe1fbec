#include "io/formats/points/separator_choice.h"

#include "io/formats/points/written_number.h"
#include "io/support/scanner.h"

#include <algorithm>

namespace facetry {
namespace {

bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Whether a field is several numbers that were not parted.
bool isRunOfNumbers(std::string_view field) {
    FieldSplitter splitter(Separator::Any);
    const std::vector<std::string_view>& parts = splitter.split(field);
    return parts.size() > 1 && std::ranges::all_of(parts, [](auto part) { return parseNumber(part).has_value(); });
}

class SeparatorTrial {
public:
    explicit SeparatorTrial(Separator separator) : m_separator(separator), m_splitter(separator) {}

    Separator separator() const { return m_separator; }

    bool makesPointOf(std::string_view line) {
        if (m_separator == Separator::Comma && hasDecimalCommas(line)) {
            return false;
        }
        int numbers = 0;
        for (const std::string_view field : m_splitter.split(line)) {
            // Between commas, "500 222" is the end of one number and the start of the next.
            const bool spaced = m_separator == Separator::Comma && holds(field, " ") && !holds(field, ",");
            if (!spaced && WrittenNumber::of(field).isNumber()) {
                ++numbers;
            } else if (numbers < 3 && isRunOfNumbers(field)) {
                return false;
            }
        }
        // "1,5;2,25" is two numbers.
        return numbers >= (m_separator == Separator::Any && !holds(line, ".") ? 5 : 3);
    }

private:
    /// As in "1,5, 2, 3,25".
    static bool hasDecimalCommas(std::string_view line) {
        const auto isTight = [](char letter, char next) { return letter == ',' && next >= '0' && next <= '9'; };
        return holds(line, ", ") && !holds(line, ".") && std::ranges::adjacent_find(line, isTight) != line.end() &&
               SeparatorTrial(Separator::Spaces).makesPointOf(line);
    }

    Separator m_separator;
    FieldSplitter m_splitter;
};

/// The line with a 0 for each run of digits and signs. Most lines have the pattern of the one before.
void setToPatternOf(std::string& pattern, std::string_view line) {
    pattern.clear();
    bool inRun = false;
    for (const char letter : line) {
        const bool isDigit = (letter >= '0' && letter <= '9') || letter == '-';
        if (!isDigit || !inRun) {
            pattern += isDigit ? '0' : letter;
        }
        inRun = isDigit;
    }
}

template <typename Visit> void forEachLine(std::string_view text, const Progress& progress, const Visit& visit) {
    for (size_t count = 1; !text.empty(); ++count) {
        visit(takeLine(text));
        if (count % 65536 == 0) {
            progress.check();
        }
    }
}

} // namespace

Separator chooseSeparator(std::string_view text, const Progress& progress) {
    std::vector<SeparatorTrial> trials;
    for (const Separator separator : {Separator::Semicolon, Separator::Tab, Separator::Comma}) {
        if (text.find(static_cast<char>(separator)) != std::string_view::npos) {
            trials.emplace_back(separator);
        }
    }
    if (trials.empty()) {
        return Separator::Spaces;
    }
    trials.insert(trials.end(), {SeparatorTrial(Separator::Spaces), SeparatorTrial(Separator::Any)});
    // Each line votes for the strictest that reads it.
    std::vector<size_t> votes(trials.size() + 1);
    std::string pattern;
    std::string lastPattern;
    size_t vote = trials.size();
    forEachLine(text, progress, [&](std::string_view line) {
        setToPatternOf(pattern, line);
        if (pattern != lastPattern) {
            const auto reads = [&](SeparatorTrial& trial) { return trial.makesPointOf(line); };
            vote = static_cast<size_t>(std::ranges::find_if(trials, reads) - trials.begin());
            std::swap(pattern, lastPattern);
        }
        ++votes[vote];
    });
    votes.pop_back();
    const auto winner = static_cast<size_t>(std::ranges::max_element(votes) - votes.begin());
    // Spaces also read the lines that have tabs, or a comma and a space.
    const size_t spaces = trials.size() - 2;
    if (winner < spaces && votes[spaces] > 0) {
        size_t read = 0;
        forEachLine(text, progress, [&](std::string_view line) { read += trials[spaces].makesPointOf(line) ? 1 : 0; });
        return read > votes[winner] ? Separator::Spaces : trials[winner].separator();
    }
    return trials[winner].separator();
}

} // namespace facetry
