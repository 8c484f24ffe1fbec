#include "io/formats/dxf/dxf_records.h"

#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QtEndian>

#include <algorithm>
#include <map>

namespace facetry {
namespace {

enum class DxfValue { Text, Double, Int8, Int16, Int32, Int64, Bytes };

DxfValue typeOfCode(int code) {
    using enum DxfValue;
    // By the first code of each run.
    static const std::map<int, DxfValue> types{
        {0, Text},     {10, Double},  {60, Int16},   {90, Int32},  {100, Text},    {110, Double}, {160, Int64},
        {170, Int16},  {210, Double}, {270, Int16},  {290, Int8},  {300, Text},    {310, Bytes},  {320, Text},
        {370, Int16},  {390, Text},   {400, Int16},  {410, Text},  {420, Int32},   {430, Text},   {440, Int32},
        {460, Double}, {470, Text},   {1004, Bytes}, {1005, Text}, {1010, Double}, {1060, Int16}, {1071, Int32}};
    return std::prev(types.upper_bound(code))->second;
}

} // namespace

bool DxfRecord::is(std::string_view lowerCase) const {
    return isWord(type, lowerCase);
}

const DxfTag* DxfRecord::find(int code) const {
    const auto found = std::ranges::find(tags, code, &DxfTag::code);
    return found != tags.end() ? &*found : nullptr;
}

QString DxfRecord::name(int code) const {
    return has(code) ? decodeName(find(code)->text) : QString();
}

double DxfRecord::numberOf(const DxfTag& tag) const {
    return tag.binary ? *tag.binary : Scanner(file, tag.text).number();
}

int DxfRecord::integerOf(const DxfTag& tag) const {
    // Some programs write a colour's 32 bits as unsigned.
    const double value = numberOf(tag);
    return std::abs(value) < 0x1p32 ? static_cast<int>(static_cast<qint64>(value)) : 0;
}

DxfRecords::DxfRecords(std::string_view file) : m_file(file), m_rest(file), m_binary(file.starts_with(BinaryDxfStart)) {
    if (m_binary) {
        m_rest.remove_prefix(BinaryDxfStart.size());
        m_shortCodes = m_rest.size() > 1 && m_rest[1] != 0;
    }
    do {
        m_next = takeTag();
    } while (m_next && m_next->code != 0);
}

bool DxfRecords::hasEnded() const {
    return m_next && isWord(m_next->text, "eof");
}

bool DxfRecords::read(DxfRecord& record) {
    if (!m_next || hasEnded()) {
        return false;
    }
    record.file = m_file;
    record.type = m_next->text;
    record.tags.clear();
    while ((m_next = takeTag()) && m_next->code != 0) {
        record.tags.push_back(*m_next);
    }
    return true;
}

std::string_view DxfRecords::takeTrimmedLine() {
    std::string_view line = takeLine(m_rest);
    line.remove_prefix(std::min(line.find_first_not_of(" \t\r"), line.size()));
    return line.substr(0, line.find_last_not_of(" \t\r") + 1);
}

std::optional<DxfTag> DxfRecords::takeTag() {
    if (m_binary) {
        return m_rest.empty() ? std::nullopt : std::optional(takeBinaryTag());
    }
    // A value may be an empty line, but a code may not.
    while (!m_rest.empty()) {
        if (Scanner code(m_file, takeTrimmedLine()); !code.atLineEnd()) {
            return DxfTag{static_cast<int>(code.integer()), takeTrimmedLine()};
        }
    }
    return std::nullopt;
}

template <typename T> T DxfRecords::takeValue() {
    return qFromLittleEndian<T>(takeBytes(m_rest, sizeof(T)).data());
}

DxfTag DxfRecords::takeBinaryTag() {
    constexpr int Escape = 255;
    DxfTag tag{m_shortCodes ? takeValue<quint8>() : Escape};
    tag.code = tag.code == Escape ? takeValue<quint16>() : tag.code;
    switch (typeOfCode(tag.code)) {
    case DxfValue::Double: tag.binary = takeValue<double>(); break;
    case DxfValue::Int8: tag.binary = takeValue<quint8>(); break;
    case DxfValue::Int16: tag.binary = takeValue<qint16>(); break;
    case DxfValue::Int32: tag.binary = takeValue<qint32>(); break;
    case DxfValue::Int64: tag.binary = static_cast<double>(takeValue<qint64>()); break;
    case DxfValue::Bytes: tag.text = takeBytes(m_rest, takeValue<quint8>()); break;
    case DxfValue::Text:
        tag.text = takeBytes(m_rest, m_rest.find('\0'));
        takeBytes(m_rest, 1);
        break;
    }
    return tag;
}

} // namespace facetry
