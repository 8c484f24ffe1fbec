#include "io/formats/format.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <numeric>

namespace facetry {
namespace {

/// Its letters announce UVs, colours, normals, a weight and a number of dimensions. A count may follow with no space.
QRegularExpressionMatch matchOffKeyword(const QString& word) {
    static const QRegularExpression keyword(R"(^(st)?(c)?(n)?(4)?(n)?off(\d*)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return keyword.match(word);
}

class OffReader {
public:
    explicit OffReader(std::string_view text) : m_scanner(text) {}

    Imported read(const QString& name, const Progress& progress) {
        readHeader();
        while (m_positions.size() < m_vertexCount) {
            progress.check();
            readVertex();
        }
        while (m_faceSizes.size() < m_faceCount) {
            progress.check();
            readFace();
        }
        Imported result;
        if (m_scanner.findWord()) {
            result.warnings << Text::tr("Data after the end of the model was skipped.");
        }
        Mesh mesh;
        mesh.attributes.set({Meaning::Normal}, m_normals);
        mesh.attributes.set({Meaning::Uv}, m_uvs);
        const bool byFace = m_colors.empty() && !m_cornerColors.empty();
        if (byFace) {
            mesh.attributes = mesh.attributes.gathered(m_corners);
            m_positions = gather(m_positions, m_corners);
            m_colors = std::move(m_cornerColors);
            m_colors.resize(m_corners.size(), glm::vec4(-1));
            std::iota(m_corners.begin(), m_corners.end(), 0);
        }
        mesh.attributes.set({Meaning::Color}, decodedColors());
        result.addDefaultMaterial(!mesh.colors().empty());
        FaceList faces = faceList();
        result.addObject(name, std::move(m_positions), std::move(mesh), std::move(faces), byFace);
        return result;
    }

private:
    void nextRecord() {
        if (!m_scanner.findWord()) {
            throw cutOff();
        }
    }

    size_t countFrom(std::int64_t stated) const {
        if (stated < 0 || std::cmp_greater(stated, m_scanner.remaining())) {
            throw cutOff();
        }
        return static_cast<size_t>(stated);
    }

    size_t nextCount() {
        nextRecord();
        return countFrom(m_scanner.integer());
    }

    void readHeader() {
        nextRecord();
        const QRegularExpressionMatch keyword = matchOffKeyword(decodeName(Scanner(m_scanner).word()));
        if (keyword.hasMatch()) {
            m_scanner.word();
        }
        if (isWord(Scanner(m_scanner).word(), "binary")) {
            throw Error(Text::tr("Binary OFF files cannot be read. Export it as text."));
        }
        // Only the case tells a lone N, for normals, from an n, for dimensions.
        const bool statesDimensions = keyword.capturedLength(5) > 0 || keyword.captured().contains("nOFF");
        m_hasUvs = keyword.capturedLength(1) > 0;
        m_hasNormals = keyword.capturedLength(3) > 0 && (keyword.capturedLength(5) > 0 || !statesDimensions);
        m_hasWeights = keyword.capturedLength(4) > 0;
        m_dimensions = statesDimensions ? nextCount() : 3;
        if (m_dimensions < 1 || m_dimensions > 3) {
            m_scanner.fail(Text::tr("a vertex must have 1 to 3 coordinates."));
        }
        m_vertexCount = keyword.capturedLength(6) > 0 ? countFrom(keyword.captured(6).toLongLong()) : nextCount();
        m_faceCount = nextCount();
        // The count of edges means nothing, and may be missing or on a line of its own.
        if (Scanner ahead = m_scanner; ahead.findWord() && (!m_scanner.atLineEnd() || m_dimensions > 1)) {
            ahead.word();
            m_scanner = !m_scanner.atLineEnd() || ahead.atLineEnd() ? ahead : m_scanner;
        }
    }

    const std::vector<double>& restOfRecord() {
        m_record.clear();
        while (!m_scanner.atLineEnd()) {
            m_record.push_back(m_scanner.number());
        }
        return m_record;
    }

    static glm::vec4 colorOf(std::span<const double> numbers) {
        return glm::clamp(glm::dvec4(numbers[0], numbers[1], numbers[2], numbers.size() > 3 ? numbers[3] : 1), 0.0,
                          255.0);
    }

    void readVertex() {
        nextRecord();
        glm::dvec3 position(0);
        for (int axis = 0; std::cmp_less(axis, m_dimensions); ++axis) {
            position[axis] = m_scanner.number();
        }
        m_positions.push_back(m_hasWeights ? position / m_scanner.number() : position);
        if (m_hasNormals) {
            m_normals.emplace_back(glm::dvec3{m_scanner.number(), m_scanner.number(), m_scanner.number()});
        }
        std::span<const double> rest = restOfRecord();
        if (m_hasUvs) {
            m_uvs.push_back(rest.size() >= 2 ? glm::vec2(rest[rest.size() - 2], 1 - rest.back()) : glm::vec2(0));
            rest = rest.first(std::max<size_t>(rest.size(), 2) - 2);
        }
        if (rest.size() >= 3 || !m_colors.empty()) {
            m_colors.resize(m_positions.size() - 1, glm::vec4(-1));
            m_colors.push_back(rest.size() >= 3 ? colorOf(rest) : glm::vec4(-1));
        }
    }

    void readFace() {
        const size_t corners = nextCount();
        checkCornerLimit(corners);
        m_faceSizes.push_back(static_cast<Index>(corners));
        for (size_t corner = 0; corner < corners; ++corner) {
            const std::int64_t vertex = m_scanner.integer();
            if (vertex < 0 || std::cmp_greater_equal(vertex, m_vertexCount)) {
                throw missingVertex(static_cast<double>(vertex), m_vertexCount);
            }
            m_corners.push_back(static_cast<Index>(vertex));
        }
        if (const std::vector<double>& rest = restOfRecord(); rest.size() >= 3) {
            m_cornerColors.resize(m_corners.size() - corners, glm::vec4(-1));
            m_cornerColors.resize(m_corners.size(), colorOf(rest));
        }
    }

    /// What the file gave no colour, which is noted as a negative one, gets that of the default material.
    std::vector<glm::vec4> decodedColors() {
        decodeVertexColors(m_colors);
        const glm::vec4 plain(srgbToLinear(Material().color), 1);
        std::ranges::replace_if(
            m_colors, [](const glm::vec4& color) { return color.a < 0; }, plain);
        return std::move(m_colors);
    }

    FaceList faceList() const {
        FaceList faces;
        std::span<const Index> rest = m_corners;
        for (const Index size : m_faceSizes) {
            if (size > 0) {
                faces.add(rest.first(size));
            }
            rest = rest.subspan(size);
        }
        if (faces.empty()) {
            faces.addPoints(countOf(m_positions));
        }
        return faces;
    }

    Scanner m_scanner;
    bool m_hasUvs = false;
    bool m_hasNormals = false;
    bool m_hasWeights = false;
    size_t m_dimensions = 3;
    size_t m_vertexCount = 0;
    size_t m_faceCount = 0;
    std::vector<double> m_record;
    std::vector<glm::dvec3> m_positions;
    std::vector<glm::vec3> m_normals;
    std::vector<glm::vec2> m_uvs;
    std::vector<glm::vec4> m_colors;
    std::vector<Index> m_corners;
    std::vector<Index> m_faceSizes;
    std::vector<glm::vec4> m_cornerColors;
};

Imported readOff(const QString& path, Progress& progress) {
    const QByteArray text = cleanText(readFile(path));
    return OffReader(viewOf(text)).read(QFileInfo(path).completeBaseName(), progress);
}

Likeness recogniseOff(const FileStart& file) {
    return matchOffKeyword(file.firstWord).hasMatch() ? Likeness::ByText : Likeness::None;
}

} // namespace

extern const Format OffFormat{.extension = "off", .recognise = recogniseOff, .read = readOff};

} // namespace facetry
