#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <string_view>

namespace facetry {

/// Any spelling that exporters use: a plus sign, a decimal comma, a Fortran exponent, a C suffix, or
/// Microsoft's 1.#INF. Nothing for a word that is not a number or could be read in two ways.
std::optional<double> parseNumber(std::string_view word);

/// `lowerCase` must be in lower case.
inline bool isWord(std::string_view word, std::string_view lowerCase) {
    if (word.size() != lowerCase.size()) {
        return false;
    }
    for (size_t at = 0; at < word.size(); ++at) {
        if ((word[at] >= 'A' && word[at] <= 'Z' ? word[at] - 'A' + 'a' : word[at]) != lowerCase[at]) {
            return false;
        }
    }
    return true;
}

/// Removes the first line from `rest`, and returns it without its line feed.
inline std::string_view takeLine(std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

/// Reads words and numbers from text that has been through cleanText(). A # starts a comment.
class Scanner {
public:
    /// Stands where the line feed of a continued line was: a space that still counts in line numbers.
    static constexpr char JoinedLine = '\v';

    explicit Scanner(std::string_view text) : Scanner(text, text) {}
    /// Reads only `section`, but numbers its lines from the start of `text`.
    Scanner(std::string_view text, std::string_view section)
        : m_start(text.data()), m_at(section.data()), m_end(section.data() + section.size()) {}

    bool atEnd() const { return m_at == m_end; }
    bool atLineEnd() {
        skipSpaces();
        return m_at == m_end || *m_at == '\n' || *m_at == '#';
    }
    void nextLine();
    /// Moves over line ends and comments. False if the text holds no more words.
    bool findWord() {
        while (atLineEnd() && !atEnd()) {
            nextLine();
        }
        return !atEnd();
    }

    /// Empty at the end of the line.
    std::string_view word() {
        const bool none = atLineEnd();
        const char* const first = m_at;
        while (!none && !endsWord(m_at)) {
            ++m_at;
        }
        return {first, m_at};
    }
    /// The rest of the line without a trailing comment. A # inside a word is part of the name.
    std::string_view restOfLine();
    double number();
    /// A number that must be whole. It stops at a slash.
    std::int64_t integer();
    bool skip(char expected) {
        const bool found = next(expected);
        m_at += static_cast<int>(found);
        return found;
    }
    bool next(char expected) const { return m_at != m_end && *m_at == expected; }
    bool atWordEnd() const { return endsWord(m_at); }
    size_t remaining() const { return static_cast<size_t>(m_end - m_at); }

    /// Throws an Error that names the line.
    [[noreturn]] void fail(const QString& cause) const;

private:
    bool endsWord(const char* at) const { return at == m_end || static_cast<unsigned char>(*at) <= ' '; }
    void skipSpaces() {
        while (m_at != m_end && static_cast<unsigned char>(*m_at) <= ' ' && *m_at != '\n') {
            ++m_at;
        }
    }
    double parseOrFail(std::string_view text) const;

    const char* m_start;
    const char* m_at;
    const char* m_end;
};

} // namespace facetry
