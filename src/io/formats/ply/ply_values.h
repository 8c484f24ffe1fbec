#pragma once

#include "base/errors.h"
#include "base/index.h"
#include "io/formats/ply/ply_header.h"
#include "io/support/files.h"
#include "io/support/scanner.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace facetry {

// The two sources of a PLY file's values. Each gives them one by one as doubles.

class PlyText {
public:
    PlyText(std::string_view text, const PlyHeader& header)
        : m_header(header), m_body(text, text.substr(header.size)), m_scanner(m_body) {}

    double next(PlyType type) {
        skipToValue(m_scanner);
        return type < PlyType::Float32 && !m_lenient ? static_cast<double>(m_scanner.integer()) : m_scanner.number();
    }
    static bool takeTriangle(size_t /*vertices*/, std::vector<Index>& /*triangles*/) { return false; }
    /// Files do hold fractions where the header says integer, which matters only in counts and indices.
    void allowFractions(bool allowed) { m_lenient = allowed; }
    size_t remaining() const { return m_scanner.remaining(); }
    bool hasLeftovers() { return skipToValue(m_scanner); }
    /// Takes the values that the header does not declare from the end of a record's line.
    void takeSurplus(std::vector<double>& surplus) {
        surplus.clear();
        while (!m_scanner.atLineEnd() && hasOneRecordToALine()) {
            surplus.push_back(parseNumber(m_scanner.word()).value_or(0));
        }
    }

private:
    static bool skipToValue(Scanner& scanner) {
        while (scanner.findWord() && scanner.next('c') && isWord(Scanner(scanner).word(), "comment")) {
            scanner.nextLine();
        }
        return !scanner.atEnd();
    }

    /// Some programs put several on a line, or wrap one.
    bool hasOneRecordToALine() {
        if (!m_oneRecordToALine) {
            size_t lines = 0;
            for (Scanner scanner = m_body; skipToValue(scanner); scanner.nextLine()) {
                ++lines;
            }
            size_t records = 0;
            for (const PlyElement& element : m_header.elements) {
                records += element.properties.empty() ? 0 : element.count;
            }
            m_oneRecordToALine = lines == records;
        }
        return *m_oneRecordToALine;
    }

    const PlyHeader& m_header;
    Scanner m_body;
    Scanner m_scanner;
    bool m_lenient = false;
    std::optional<bool> m_oneRecordToALine;
};

class PlyBinary {
public:
    PlyBinary(std::string_view bytes, std::endian order) : m_bytes(bytes), m_swap(order != std::endian::native) {}

    double next(PlyType type) {
        switch (type) {
        case PlyType::Int8: return take<std::int8_t>();
        case PlyType::UInt8: return take<std::uint8_t>();
        case PlyType::Int16: return take<std::int16_t>();
        case PlyType::UInt16: return take<std::uint16_t>();
        case PlyType::Int32: return take<std::int32_t>();
        case PlyType::UInt32: return take<std::uint32_t>();
        case PlyType::Int64: return take<std::int64_t>();
        case PlyType::UInt64: return take<std::uint64_t>();
        case PlyType::Float32: return take<float>();
        case PlyType::Float64: break;
        }
        return take<double>();
    }
    /// The corners of a face with a one-byte count, if they are three 32-bit indices below `vertices`.
    bool takeTriangle(size_t vertices, std::vector<Index>& triangles) {
        std::array<Index, 3> corners{};
        if (m_swap || m_bytes.size() <= sizeof corners || m_bytes[0] != 3) {
            return false;
        }
        std::memcpy(corners.data(), m_bytes.data() + 1, sizeof corners);
        if (std::ranges::max(corners) >= vertices) {
            return false;
        }
        m_bytes.remove_prefix(1 + sizeof corners);
        for (const Index corner : corners) {
            triangles.push_back(corner);
        }
        return true;
    }
    static void allowFractions(bool /*allowed*/) {}
    static void takeSurplus(std::vector<double>& /*surplus*/) {}
    size_t remaining() const { return m_bytes.size(); }
    bool hasLeftovers() const {
        return m_bytes.find_first_not_of(std::string_view("\r\n \0", 4)) != std::string_view::npos;
    }

private:
    [[noreturn]] static void failCutOff() { throw cutOff(); }

    template <typename T> double take() {
        if (m_bytes.size() < sizeof(T)) {
            failCutOff();
        }
        std::array<char, sizeof(T)> raw{};
        std::memcpy(raw.data(), m_bytes.data(), sizeof(T));
        m_bytes.remove_prefix(sizeof(T));
        if (m_swap) {
            std::ranges::reverse(raw);
        }
        return static_cast<double>(std::bit_cast<T>(raw));
    }

    std::string_view m_bytes;
    bool m_swap;
};

} // namespace facetry
