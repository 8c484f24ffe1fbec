#include "io/formats/fbx/records/text_records.h"

#include "base/limits.h"
#include "io/support/files.h"
#include "io/support/scanner.h"

#include <charconv>

namespace facetry {
namespace {

class TextRecordReader {
public:
    explicit TextRecordReader(std::string_view text) : m_text(text) {}

    FbxFile read() {
        FbxFile file;
        while (skipBlanks()) {
            readRecord(file.root, 0);
        }
        file.version = static_cast<int>(file.root["FBXHeaderExtension"]["FBXVersion"].integer());
        return file;
    }

private:
    [[noreturn]] void fail() const {
        if (m_at >= m_text.size()) {
            throw cutOff();
        }
        const auto line = std::count(m_text.begin(), m_text.begin() + m_at, '\n') + 1;
        throw Error(Text::tr("Line %1: %2").arg(line).arg(Text::tr("It is damaged or cut off.")));
    }

    /// Moves over spaces and comments. False at the end.
    bool skipBlanks() {
        while (m_at < m_text.size() && (static_cast<unsigned char>(m_text[m_at]) <= ' ' || m_text[m_at] == ';')) {
            m_at = m_text[m_at] == ';' ? std::min(m_text.find('\n', m_at), m_text.size()) : m_at + 1;
        }
        return m_at < m_text.size();
    }

    bool skip(char expected) {
        const bool found = skipBlanks() && m_text[m_at] == expected;
        m_at += static_cast<size_t>(found);
        return found;
    }

    std::string_view word() {
        const auto ends = [](char c) {
            return static_cast<unsigned char>(c) <= ' ' || c == ',' || c == ':' || c == '{' || c == '}' || c == '"' ||
                   c == ';';
        };
        const size_t start = m_at;
        while (m_at < m_text.size() && !ends(m_text[m_at])) {
            ++m_at;
        }
        return m_text.substr(start, m_at - start);
    }

    /// Whether a value comes next, and not a brace or the name of another record.
    bool atValue() {
        if (!skipBlanks() || m_text[m_at] == '{' || m_text[m_at] == '}') {
            return false;
        }
        if (m_text[m_at] < 'A') {
            return true;
        }
        const size_t start = m_at;
        word();
        const bool isName = m_at < m_text.size() && m_text[m_at] == ':';
        m_at = start;
        return !isName;
    }

    void readRecord(FbxRecord& parent, size_t depth) {
        FbxRecord& record = parent.children.emplace_back(FbxRecord{bytesOf(word()), {}, {}});
        if (!record.exists() || !skip(':') || depth > limits::FbxNesting) {
            fail();
        }
        const bool isArray = skip('*');
        readValues(record);
        if (skip('{')) {
            while (!skip('}')) {
                readRecord(record, depth + 1);
            }
        }
        if (isArray) {
            // The one value was the count.
            record.values.clear();
        }
    }

    void readValues(FbxRecord& record) {
        // A long list of numbers is kept as an array, in a fifth of the memory.
        constexpr size_t Long = 16;
        std::vector<double> list;
        bool numeric = true;
        skip(',');
        for (bool more = atValue(); more; more = skip(',') && atValue()) {
            FbxValue value = readValue();
            numeric = numeric && !std::holds_alternative<QByteArray>(value);
            if (numeric) {
                list.push_back(std::holds_alternative<double>(value) ? std::get<double>(value)
                                                                     : static_cast<double>(std::get<qint64>(value)));
            }
            if (list.size() <= Long) {
                record.values.push_back(std::move(value));
            }
        }
        if (list.size() > Long) {
            // Only version 6's keys mix a list with letters, and those are not read.
            if (!numeric && record.name != "Key") {
                throw damagedFbx(record.name);
            }
            record.values = {fbxArrayOf(list)};
        }
    }

    FbxValue readValue() {
        if (skip('"')) {
            const size_t end = m_text.find('"', m_at);
            if (end == std::string_view::npos) {
                throw cutOff();
            }
            QByteArray text = bytesOf(m_text.substr(m_at, end - m_at));
            m_at = end + 1;
            return text.replace("&quot;", "\"").replace("&cr;", "\r").replace("&lf;", "\n");
        }
        const std::string_view text = word();
        if (text.empty()) {
            fail();
        }
        qint64 whole = 0;
        const char* const end = text.data() + text.size();
        if (const auto [stop, failure] = std::from_chars(text.data(), end, whole);
            failure == std::errc() && stop == end) {
            return whole;
        }
        const std::optional<double> number = parseNumber(text);
        return number ? FbxValue(*number) : FbxValue(bytesOf(text));
    }

    std::string_view m_text;
    size_t m_at = 0;
};

} // namespace

FbxFile readTextRecords(std::string_view text) {
    return TextRecordReader(text).read();
}

} // namespace facetry
