#include "io/formats/obj/obj_parser.h"

#include "base/parallel.h"
#include "io/import/imported.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QtEndian>

#include <set>

namespace facetry {
namespace {

/// Positions, UVs and normals.
using VertexCounts = glm::vec<3, size_t>;

void joinContinuedLines(QByteArray& text) {
    qsizetype lineStart = 0;
    for (qsizetype at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 1)) {
        qsizetype end = at + 1;
        while (end < text.size() && (text.at(end) == ' ' || text.at(end) == '\t' || text.at(end) == '\r')) {
            ++end;
        }
        if (end == text.size() || text.at(end) != '\n') {
            continue;
        }
        const std::string_view before = viewOf(text).substr(lineStart, at - lineStart);
        // A comment may end in a Windows folder's backslash.
        if (before.substr(before.rfind('\n') + 1).find('#') == std::string_view::npos) {
            text[at] = ' ';
            text[end] = Scanner::JoinedLine;
        }
        lineStart = end;
    }
}

/// ZBrush keeps its polypaint in comments: a mask, red, green and blue for each vertex, in hexadecimal.
void readPolypaint(std::string_view text, ObjContents& contents) {
    constexpr std::string_view Mark = "#MRGB ";
    QByteArray bytes;
    for (size_t at = text.find(Mark); at != std::string_view::npos; at = text.find(Mark, at)) {
        at += Mark.size();
        const std::string_view digits = text.substr(at, text.find('\n', at) - at);
        bytes += QByteArray::fromHex(bytesOf(digits));
        at += digits.size();
    }
    if (bytes.size() / 4 != std::ssize(contents.positions) || !contents.colors.empty()) {
        return;
    }
    for (qsizetype at = 0; at + 3 < bytes.size(); at += 4) {
        contents.colors.emplace_back(rgb(qFromBigEndian<quint32>(bytes.constData() + at) & 0xffffffU), 1);
    }
}

VertexCounts countVertices(std::string_view section) {
    VertexCounts counts(0);
    for (Scanner scanner(section); scanner.findWord(); scanner.nextLine()) {
        const std::string_view keyword = scanner.word();
        counts += VertexCounts(isWord(keyword, "v"), isWord(keyword, "vt"), isWord(keyword, "vn"));
    }
    return counts;
}

/// Parses one section of the text. Its vertices go straight to their places in the shared arrays.
class ObjSectionParser {
public:
    ObjSectionParser(Scanner scanner, ObjContents& shared, const VertexCounts& before)
        : m_scanner(scanner), m_shared(shared), m_before(before), m_seen(before),
          m_totals(shared.positions.size(), shared.uvs.size(), shared.normals.size()) {}

    void parse(Progress& progress) {
        const auto size = static_cast<double>(m_scanner.remaining());
        for (size_t line = 1; m_scanner.findWord(); m_scanner.nextLine(), ++line) {
            statement(m_scanner.word());
            if (line % 65536 == 0) {
                progress.report(0.7 * (1 - static_cast<double>(m_scanner.remaining()) / size));
            }
        }
    }

    void moveInto(std::set<std::string_view>& unknown) {
        std::ranges::move(m_runs, std::back_inserter(m_shared.runs));
        m_shared.libraries.insert(m_shared.libraries.end(), m_libraries.begin(), m_libraries.end());
        if (!m_colors.empty()) {
            m_shared.colors.resize(m_totals.x, glm::vec4(-1));
            std::ranges::copy(m_colors, m_shared.colors.begin() + static_cast<std::ptrdiff_t>(m_before.x));
        }
        unknown.merge(m_unknown);
        if (m_danglingAttributes) {
            m_shared.warnings << Text::tr("Faces refer to UVs or normals, but the file has none.");
        }
    }

private:
    void statement(std::string_view keyword) {
        if (isWord(keyword, "v")) {
            vertex();
        } else if (isWord(keyword, "f") || isWord(keyword, "fo")) {
            face();
        } else if (isWord(keyword, "vt")) {
            const double u = m_scanner.number();
            m_shared.uvs[m_seen.y++] = glm::dvec2(u, 1 - (m_scanner.atLineEnd() ? 0 : m_scanner.number()));
        } else if (isWord(keyword, "vn")) {
            m_shared.normals[m_seen.z++] = vector();
        } else if (isWord(keyword, "l") || isWord(keyword, "p")) {
            strip(isWord(keyword, "l") ? 2 : 1);
        } else if (isWord(keyword, "o")) {
            freshRun().object = m_scanner.restOfLine();
        } else if (isWord(keyword, "g")) {
            freshRun().group = m_scanner.restOfLine();
        } else if (isWord(keyword, "usemtl")) {
            freshRun().material = m_scanner.restOfLine();
        } else if (isWord(keyword, "mtllib")) {
            m_libraries.push_back(m_scanner.restOfLine());
        } else if (isWord(keyword, "s")) {
            const std::string_view group = m_scanner.word();
            freshRun().smoothing = isWord(group, "on") ? 1 : bytesOf(group).toUInt();
        } else if (!isWord(keyword, "mg") && m_unknown.size() < 5) {
            m_unknown.insert(keyword.substr(0, 20));
        }
    }

    glm::dvec3 vector() { return glm::dvec3{m_scanner.number(), m_scanner.number(), m_scanner.number()}; }

    void vertex() {
        m_shared.positions[m_seen.x++] = vector();
        glm::vec4 extra(1);
        int extras = 0;
        while (extras < 4 && !m_scanner.atLineEnd()) {
            extra[extras++] = static_cast<float>(m_scanner.number());
        }
        if (extras >= 3) {
            m_colors.resize(m_seen.x - m_before.x, glm::vec4(-1));
            m_colors.back() = extra;
        }
    }

    ObjRun& freshRun() { return m_runs.back().positions.empty() ? m_runs.back() : m_runs.emplace_back(); }

    Index index(int kind) {
        const std::int64_t written = m_scanner.integer();
        if (kind != 0 && m_totals[kind] == 0) {
            m_danglingAttributes = true;
            return NoIndex;
        }
        const std::int64_t value = written < 0 ? static_cast<std::int64_t>(m_seen[kind]) + written : written - 1;
        if (value < 0 || static_cast<size_t>(value) >= m_totals[kind]) {
            m_scanner.fail(Text::tr("index %1 is out of range: there are %2.").arg(written).arg(m_totals[kind]));
        }
        return static_cast<Index>(value);
    }

    void readCorners() {
        m_corners.clear();
        while (!m_scanner.atLineEnd()) {
            glm::uvec3 corner(index(0), NoIndex, NoIndex);
            for (int kind = 1; kind < 3 && m_scanner.skip('/'); ++kind) {
                if (!m_scanner.next('/') && !m_scanner.atWordEnd()) {
                    corner[kind] = index(kind);
                }
            }
            m_corners.push_back(corner);
        }
    }

    void face() {
        readCorners();
        if (m_corners.size() < 3 && m_scanner.atEnd()) {
            m_scanner.fail(Text::tr("a face is cut off."));
        }
        checkCornerLimit(m_corners.size());
        if (!m_corners.empty()) {
            add(m_corners);
        }
    }

    void strip(size_t size) {
        readCorners();
        for (size_t first = 0; first + size <= m_corners.size(); ++first) {
            add(std::span(m_corners).subspan(first, size));
        }
    }

    void add(std::span<const glm::uvec3> corners) {
        ObjRun& run = m_runs.back();
        if (corners.size() != 3 || !run.sizes.empty()) {
            if (run.sizes.empty()) {
                run.sizes.assign(run.positions.size() / 3, 3);
            }
            run.sizes.push_back(countOf(corners));
        }
        const auto addOptional = [&](std::vector<Index>& indices, Index value) {
            if (value != NoIndex) {
                indices.resize(run.positions.size(), NoIndex);
                indices.push_back(value);
            }
        };
        for (const glm::uvec3& corner : corners) {
            addOptional(run.uvs, corner.y);
            addOptional(run.normals, corner.z);
            run.positions.push_back(corner.x);
        }
    }

    Scanner m_scanner;
    ObjContents& m_shared;
    VertexCounts m_before;
    VertexCounts m_seen;
    VertexCounts m_totals;
    std::vector<ObjRun> m_runs{1};
    std::vector<glm::vec4> m_colors; ///< Negative for a vertex without one.
    std::vector<glm::uvec3> m_corners;
    std::vector<std::string_view> m_libraries;
    std::set<std::string_view> m_unknown;
    bool m_danglingAttributes = false;
};

} // namespace

ObjContents parseObj(QByteArray& text, Progress& progress) {
    joinContinuedLines(text);
    const std::string_view all = viewOf(text);
    const size_t count = threadsFor(all.size(), size_t{1} << 19U);
    std::vector<std::string_view> sections;
    for (size_t start = 0; sections.size() < count; start += sections.back().size()) {
        const size_t end = all.find('\n', std::max(start, all.size() * (sections.size() + 1) / count));
        sections.push_back(all.substr(start, end == std::string_view::npos ? end : end + 1 - start));
    }
    // Counting first tells each section where its vertices go, and what its negative indices mean.
    std::vector<VertexCounts> before(count + 1, VertexCounts(0));
    runTasks(count, [&](size_t section) { before[section + 1] = countVertices(sections[section]); });
    for (size_t section = 0; section < count; ++section) {
        before[section + 1] += before[section];
    }
    ObjContents contents;
    contents.positions.resize(before.back().x);
    contents.uvs.resize(before.back().y);
    contents.normals.resize(before.back().z);
    std::vector<std::optional<ObjSectionParser>> parsers(count);
    runTasks(count, [&](size_t section) {
        // On its own thread's stack, a parser shares no cache line with its neighbour.
        ObjSectionParser parser(Scanner(all, sections[section]), contents, before[section]);
        parser.parse(progress);
        parsers[section].emplace(std::move(parser));
    });
    std::set<std::string_view> unknown;
    for (auto& parser : parsers) {
        parser->moveInto(unknown);
    }
    readPolypaint(all, contents);
    QStringList skipped;
    for (const std::string_view keyword : unknown) {
        skipped << decodeName(keyword);
    }
    if (!skipped.isEmpty()) {
        contents.warnings << Text::tr("Lines that start with these words were skipped: %1").arg(skipped.join(", "));
    }
    return contents;
}

} // namespace facetry
