#include "io/formats/ply/ply_format.h"
#include "io/formats/ply/ply_values.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>
#include <glm/gtc/type_ptr.hpp>

#include <numeric>

namespace facetry {
namespace {

/// Where a property's value goes in a record.
enum PlySlot : size_t {
    X,
    Y,
    Z,
    NX,
    NY,
    NZ,
    Red,
    Green,
    Blue,
    Alpha,
    U0,
    V0,
    U1,
    V1,
    U2,
    V2,
    U3,
    V3,
    From,
    To,
    TextureNumber,
    SplatRed,
    SplatGreen,
    SplatBlue,
    Corners,
    CornerUvs,
    Unused
};

PlySlot slotOf(const PlyProperty& property) {
    static const std::map<QByteArray, PlySlot> scalars{{"x", X},
                                                       {"y", Y},
                                                       {"z", Z},
                                                       {"nx", NX},
                                                       {"ny", NY},
                                                       {"nz", NZ},
                                                       {"normal_x", NX},
                                                       {"normal_y", NY},
                                                       {"normal_z", NZ},
                                                       {"red", Red},
                                                       {"green", Green},
                                                       {"blue", Blue},
                                                       {"alpha", Alpha},
                                                       {"r", Red},
                                                       {"g", Green},
                                                       {"b", Blue},
                                                       {"a", Alpha},
                                                       {"diffuse_red", Red},
                                                       {"diffuse_green", Green},
                                                       {"diffuse_blue", Blue},
                                                       {"s", U0},
                                                       {"t", V0},
                                                       {"u", U0},
                                                       {"v", V0},
                                                       {"texture_u", U0},
                                                       {"texture_v", V0},
                                                       {"texture_s", U0},
                                                       {"texture_t", V0},
                                                       {"s1", U1},
                                                       {"t1", V1},
                                                       {"s2", U2},
                                                       {"t2", V2},
                                                       {"s3", U3},
                                                       {"t3", V3},
                                                       {"vertex1", From},
                                                       {"vertex2", To},
                                                       {"texnumber", TextureNumber},
                                                       {"f_dc_0", SplatRed},
                                                       {"f_dc_1", SplatGreen},
                                                       {"f_dc_2", SplatBlue}};
    static const std::map<QByteArray, PlySlot> lists{
        {"vertex_indices", Corners}, {"vertex_index", Corners}, {"texcoord", CornerUvs}};
    const auto& known = property.countType ? lists : scalars;
    const auto found = known.find(property.name);
    return found != known.end() ? found->second : Unused;
}

bool holdsOnlyIndices(const PlyElement& element) {
    const PlyProperty& list = element.properties.front();
    return element.properties.size() == 1 && list.countType == PlyType::UInt8 &&
           (list.type == PlyType::Int32 || list.type == PlyType::UInt32);
}

/// One element's values, read again for each of its instances.
class PlyRecord {
public:
    explicit PlyRecord(const PlyElement& element) : m_element(element) {
        m_values[Alpha] = 1;
        for (const PlyProperty& property : element.properties) {
            const PlySlot slot = slotOf(property);
            const bool color = slot >= Red && slot <= Alpha && property.type < PlyType::Float32;
            const double full = sizeOf(property.type) == 2 ? 65535 : 255;
            m_slots.emplace_back(slot, color ? 1 / full : 1);
        }
    }

    bool has(PlySlot slot) const { return std::ranges::count(m_slots, slot, &std::pair<PlySlot, double>::first) > 0; }
    double operator[](size_t slot) const { return m_values[slot]; }
    glm::dvec3 vector(PlySlot first) const { return {m_values[first], m_values[first + 1], m_values[first + 2]}; }
    glm::vec4 color() const { return glm::dvec4(vector(Red), m_values[Alpha]); }
    const std::vector<double>& list(PlySlot slot) const { return m_lists[slot - Corners]; }
    bool hasUnreadValues() const { return !m_surplus.empty() && !hasCornerColors(); }

    glm::vec4 colorOfCorner(size_t corner) const {
        if (!hasCornerColors() || corner * 3 > m_surplus.size()) {
            return color();
        }
        return {corner == 0 ? vector(Green) * 255.0 : glm::make_vec3(&m_surplus[corner * 3 - 3]), 1};
    }

    template <typename Source> void read(Source& source) {
        for (size_t at = 0; at < m_slots.size(); ++at) {
            const PlyProperty& property = m_element.properties[at];
            const auto [slot, scale] = m_slots[at];
            source.allowFractions(!property.countType);
            if (!property.countType) {
                m_values[slot] = source.next(property.type) * scale;
                continue;
            }
            const double count = source.next(*property.countType);
            if (std::isnan(count) || count < 0 || count > static_cast<double>(source.remaining())) {
                throw cutOff();
            }
            std::vector<double>& items = m_lists[slot - Corners];
            items.resize(static_cast<size_t>(count));
            for (double& item : items) {
                item = source.next(property.type);
            }
        }
        source.takeSurplus(m_surplus);
    }

private:
    /// Some exports declare four bytes of colour for a face, and write a list of three fractions for each corner.
    bool hasCornerColors() const {
        const size_t values = list(Corners).size() * 3;
        return !m_surplus.empty() && m_surplus.size() + 3 == values &&
               std::round(m_values[Red] * 255) == static_cast<double>(values);
    }

    const PlyElement& m_element;
    std::vector<std::pair<PlySlot, double>> m_slots;
    std::array<double, Unused + 1> m_values{};
    std::array<std::vector<double>, 3> m_lists;
    std::vector<double> m_surplus;
};

class PlyAssembler {
public:
    explicit PlyAssembler(const PlyHeader& header) : m_header(header) {
        const auto vertices = std::ranges::find(header.elements, "vertex", &PlyElement::name);
        if (vertices == header.elements.end() || !PlyRecord(*vertices).has(X) || !PlyRecord(*vertices).has(Y)) {
            throw Error(Text::tr("It has no vertex positions."));
        }
        m_vertexElement = &*vertices;
    }

    template <typename Source> void read(Source source, Progress& progress) {
        const auto size = static_cast<double>(source.remaining());
        bool undeclared = false;
        for (const PlyElement& element : m_header.elements) {
            PlyRecord record(element);
            const Handler handler = prepare(element, record);
            // Most large files are nothing but these, which need no record.
            const bool plainFaces = handler == &PlyAssembler::addFace && !m_faceUvs && !m_faceColors &&
                                    m_texture == 0 && holdsOnlyIndices(element);
            for (size_t at = 1; at <= element.count && !element.properties.empty(); ++at) {
                if (!plainFaces || !source.takeTriangle(m_vertexElement->count, m_triangles)) {
                    record.read(source);
                    undeclared = undeclared || record.hasUnreadValues();
                    if (handler != nullptr) {
                        (this->*handler)(record);
                    }
                }
                if (at % 65536 == 0) {
                    progress.report(0.7 * (1 - static_cast<double>(source.remaining()) / size));
                }
            }
        }
        if (undeclared) {
            m_result.warnings << Text::tr("Values that the header does not declare were skipped at the ends of lines.");
        }
        if (source.hasLeftovers()) {
            m_result.warnings << Text::tr("Data after the end of the model was skipped.");
        }
    }

    Imported finish(const QString& name) {
        const bool unshared = !m_sourceVertex.empty();
        Mesh mesh;
        Attributes& attributes = mesh.attributes;
        attributes.set({Meaning::Normal}, std::exchange(m_normals, {}));
        attributes.set({Meaning::Color}, std::exchange(m_colors, {}));
        for (Index set = 0; set < m_uvSets.size() && !m_faceUvs; ++set) {
            attributes.set({Meaning::Uv, set}, std::exchange(m_uvSets[set], {}));
        }
        if (unshared) {
            attributes = attributes.gathered(m_sourceVertex);
            m_positions = gather(m_positions, m_sourceVertex);
            if (m_faceUvs) {
                attributes.set({Meaning::Uv}, m_cornerUvs);
            }
            if (m_faceColors && mesh.colors().empty()) {
                attributes.set({Meaning::Color}, m_cornerColors);
            }
        }
        m_faces.addTriangles(std::move(m_triangles), m_texture);
        if (m_faces.empty()) {
            m_faces.addPoints(countOf(m_positions));
        }
        if (!mesh.colors().empty()) {
            const std::span<glm::vec4> colors = attributes.edit<glm::vec4>({Meaning::Color}, m_positions.size());
            decodeVertexColors(colors);
            if (std::ranges::all_of(colors, [](const glm::vec4& color) { return color.a == 0; })) {
                std::ranges::for_each(colors, [](glm::vec4& color) { color.a = 1; });
            }
        }
        for (const QByteArray& file : m_header.textureFiles) {
            m_result.textures.push_back({m_result.addDefaultMaterial(true), TextureRole::Diffuse, file, {}});
        }
        if (m_header.textureFiles.isEmpty()) {
            m_result.addDefaultMaterial(!mesh.colors().empty());
        }
        m_result.addObject(name, std::move(m_positions), std::move(mesh), std::move(m_faces), unshared);
        return std::move(m_result);
    }

private:
    using Handler = void (PlyAssembler::*)(const PlyRecord&);

    Handler prepare(const PlyElement& element, const PlyRecord& record) {
        if (&element == m_vertexElement) {
            m_positions.reserve(element.count);
            m_hasNormals = record.has(NX);
            m_hasColors = record.has(Red);
            m_isSplats = !m_hasColors && record.has(SplatRed);
            if (m_isSplats) {
                m_result.warnings << Text::tr("Gaussian splats are shown as coloured points.");
            }
            for (const PlySlot u : {U0, U1, U2, U3}) {
                m_uvSets.resize(record.has(u) ? (u - U0) / 2 + 1 : m_uvSets.size());
            }
            return &PlyAssembler::addVertex;
        }
        if (element.name == "face" && element.count > 0) {
            if (!record.has(Corners)) {
                throw Error(Text::tr("Its faces have no list of vertex indices."));
            }
            // Attributes of a face give each of its corners a vertex of its own, so all faces must have them.
            if (m_triangles.empty() && m_faces.empty()) {
                m_faceUvs = record.has(CornerUvs);
                m_faceColors = record.has(Red);
            }
            m_triangles.reserve(element.count * 3);
            return &PlyAssembler::addFace;
        }
        if (element.name == "tristrips") {
            return &PlyAssembler::addStrips;
        }
        return element.name == "edge" && record.has(From) ? &PlyAssembler::addEdge : nullptr;
    }

    void addVertex(const PlyRecord& record) {
        m_positions.push_back(record.vector(X));
        if (m_hasNormals) {
            m_normals.emplace_back(record.vector(NX));
        }
        if (m_hasColors) {
            m_colors.push_back(record.color());
        } else if (m_isSplats) {
            constexpr double FirstHarmonic = 0.28209479;
            m_colors.emplace_back(glm::clamp(0.5 + FirstHarmonic * record.vector(SplatRed), 0.0, 1.0), 1);
        }
        for (size_t set = 0; set < m_uvSets.size(); ++set) {
            m_uvSets[set].emplace_back(record[U0 + 2 * set], 1 - record[V0 + 2 * set]);
        }
    }

    void addCorners(std::span<const double> indices, const PlyRecord& record) {
        const double number = record[TextureNumber];
        const Index texture =
            number > 0 && number < static_cast<double>(m_header.textureFiles.size()) ? static_cast<Index>(number) : 0;
        if (indices.size() != 3 || texture != m_texture) {
            checkCornerLimit(indices.size());
            m_faces.addTriangles(std::exchange(m_triangles, {}), std::exchange(m_texture, texture));
        }
        for (size_t at = 0; at < indices.size(); ++at) {
            const bool inRange = indices[at] >= 0 && indices[at] < static_cast<double>(m_vertexElement->count);
            if (!inRange) {
                throw missingVertex(indices[at], m_vertexElement->count);
            }
            auto vertex = static_cast<Index>(indices[at]);
            if (m_faceUvs || m_faceColors) {
                m_sourceVertex.push_back(std::exchange(vertex, countOf(m_sourceVertex)));
                const std::vector<double>& uvs = record.list(CornerUvs);
                m_cornerUvs.push_back(2 * at + 1 < uvs.size() ? glm::vec2(uvs[2 * at], 1 - uvs[2 * at + 1])
                                                              : glm::vec2(0));
                m_cornerColors.push_back(record.colorOfCorner(at));
            }
            m_triangles.push_back(vertex);
        }
        if (indices.size() != 3) {
            m_faces.add(m_triangles, texture);
            m_triangles.clear();
        }
    }

    void addFace(const PlyRecord& record) { addCorners(record.list(Corners), record); }
    void addEdge(const PlyRecord& record) { addCorners(std::array{record[From], record[To]}, record); }

    void addStrips(const PlyRecord& record) {
        const std::vector<double>& strip = record.list(Corners);
        size_t length = 0;
        for (size_t at = 0; at < strip.size(); ++at) {
            length = strip[at] == -1 ? 0 : length + 1;
            // A repeated vertex only turns the strip round.
            if (length >= 3 && strip[at] != strip[at - 1] && strip[at] != strip[at - 2] &&
                strip[at - 1] != strip[at - 2]) {
                const size_t odd = length % 2;
                addCorners(std::array{strip[at - 1 - odd], strip[at - 2 + odd], strip[at]}, record);
            }
        }
    }

    const PlyHeader& m_header;
    const PlyElement* m_vertexElement = nullptr;
    bool m_hasNormals = false;
    bool m_hasColors = false;
    bool m_isSplats = false;
    Index m_texture = 0; ///< Of the triangles that are being collected.
    bool m_faceUvs = false;
    bool m_faceColors = false;
    std::vector<glm::dvec3> m_positions;
    std::vector<Index> m_triangles;
    std::vector<Index> m_sourceVertex;
    std::vector<glm::vec2> m_cornerUvs;
    std::vector<glm::vec4> m_cornerColors;
    std::vector<glm::vec3> m_normals;
    std::vector<glm::vec4> m_colors;
    std::vector<std::vector<glm::vec2>> m_uvSets;
    FaceList m_faces;
    Imported m_result;
};

} // namespace

Imported readPly(QByteArray bytes, const QString& path, Progress& progress) {
    bytes = fromUnicode(std::move(bytes));
    PlyHeader header = readPlyHeader(viewOf(bytes));
    if (header.encoding == PlyEncoding::Ascii) {
        bytes = cleanText(std::move(bytes));
        header = readPlyHeader(viewOf(bytes));
    }
    PlyAssembler assembler(header);
    if (header.encoding == PlyEncoding::Ascii) {
        assembler.read(PlyText(viewOf(bytes), header), progress);
    } else {
        const std::endian order = header.encoding == PlyEncoding::BigEndian ? std::endian::big : std::endian::little;
        assembler.read(PlyBinary(viewOf(bytes).substr(header.size), order), progress);
    }
    bytes.clear();
    return assembler.finish(QFileInfo(path).completeBaseName());
}

} // namespace facetry
