#include "io/formats/fbx/fbx_meshes.h"

#include "base/json_paths.h"
#include "base/limits.h"
#include "geometry/math/groups.h"
#include "geometry/math/transform.h"
#include "io/formats/fbx/fbx_layers.h"
#include "io/import/rigs/joint_weights.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QJsonArray>
#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

float floatOrNan(double value) {
    return std::abs(value) < std::numeric_limits<float>::max() / 2 ? static_cast<float>(value)
                                                                   : std::numeric_limits<float>::quiet_NaN();
}

std::vector<glm::dvec3> vectorsOf(const FbxRecord& record) {
    const std::vector<double> numbers = record.numbers<double>();
    std::vector<glm::dvec3> vectors(numbers.size() / 3);
    for (size_t at = 0; at < vectors.size(); ++at) {
        vectors[at] = glm::make_vec3(&numbers[at * 3]);
    }
    return vectors;
}

class FbxMeshReader {
public:
    FbxMeshReader(const FbxObject& geometry, const FbxObject& model, size_t& room)
        : m_geometry(geometry), m_model(model), m_record(*geometry.record), m_room(room),
          m_positions(vectorsOf(m_record["Vertices"])), m_outlines(readOutlines(m_record, m_positions.size())) {}

    FbxMesh read(QStringList& warnings) {
        readLayers();
        FaceList faces = weldCorners();
        placeVertices();
        const Buckets verticesAt(countOf(m_positions), m_mesh.vertexCount(),
                                 [this](Index vertex) { return m_positionOfVertex[vertex]; });
        readSkin(verticesAt, warnings);
        readBlendShapes(verticesAt);
        Imported holder;
        const QString name = m_geometry.name.isEmpty() ? m_model.name : m_geometry.name;
        if (holder.addMesh(name, std::move(m_mesh), std::move(faces)) != NoIndex) {
            describeMorphs(m_result.entry.emplace(std::move(holder.scene.meshes[0])));
        }
        warnings << holder.warnings;
        return std::move(m_result);
    }

private:
    void readLayers() {
        m_layers.emplace_back(AttributeKey{Meaning::Normal}, readNormals(m_record, m_positions, m_outlines));
        Index colorSets = 0;
        for (const FbxRecord& element : m_record.children) {
            if (element.name == "LayerElementUV" && static_cast<size_t>(m_result.uvSetNames.size()) < limits::UvSets) {
                if (FbxLayer layer(element, "UV", "UVIndex", 2); !layer.empty()) {
                    m_layers.emplace_back(AttributeKey{Meaning::Uv, countOf(m_result.uvSetNames)}, std::move(layer));
                    m_result.uvSetNames << element["Name"].text();
                }
            } else if (element.name == "LayerElementColor" && colorSets < limits::UvSets) {
                if (FbxLayer layer(element, "Colors", "ColorIndex", 4); !layer.empty()) {
                    m_layers.emplace_back(AttributeKey{Meaning::Color, colorSets++}, std::move(layer));
                }
            }
        }
        std::erase_if(m_layers, [](const auto& layer) { return layer.second.empty(); });
        for (const auto& [key, layer] : m_layers) {
            m_stride += layer.width();
        }
    }

    /// Corners at one position that agree in every layer become one vertex.
    FaceList weldCorners() {
        const FbxLayer materials(m_record["LayerElementMaterial"], "Materials", {}, 1);
        const auto materialCount = static_cast<double>(m_model.childrenOf("Material").size());
        m_newestAt.assign(m_positions.size(), NoIndex);
        FaceList faces;
        std::vector<Index> vertices;
        for (Index polygon = 0; polygon < m_outlines.polygonCount(); ++polygon) {
            vertices.clear();
            for (Index corner = m_outlines.starts[polygon]; corner < m_outlines.starts[polygon + 1]; ++corner) {
                vertices.push_back(vertexOf(polygon, corner));
            }
            const std::span<const double> slot = materials.at(polygon, m_outlines.starts[polygon], NoIndex);
            faces.add(vertices,
                      !slot.empty() && slot[0] > 0 && slot[0] < materialCount ? static_cast<Index>(slot[0]) : 0);
        }
        return faces;
    }

    Index vertexOf(Index polygon, Index corner) {
        const Index position = m_outlines.corners[corner];
        const size_t start = m_values.size();
        for (const auto& [key, layer] : m_layers) {
            const std::span<const double> value = layer.at(polygon, corner, position);
            for (size_t at = 0; at < layer.width(); ++at) {
                m_values.push_back(value.empty() ? key.fill() : floatOrNan(value[at]));
            }
        }
        // The tip of a cone can have very many vertices, so only the newest are tried.
        constexpr int MostTries = 24;
        Index vertex = m_newestAt[position];
        for (int tries = 0; vertex != NoIndex && tries < MostTries; ++tries, vertex = m_olderAtSame[vertex]) {
            if (std::ranges::equal(std::span(m_values).subspan(start),
                                   std::span(m_values).subspan(vertex * m_stride, m_stride))) {
                m_values.resize(start);
                return vertex;
            }
        }
        m_olderAtSame.push_back(std::exchange(m_newestAt[position], countOf(m_positionOfVertex)));
        m_positionOfVertex.push_back(position);
        return m_newestAt[position];
    }

    void placeVertices() {
        Box bounds;
        for (const Index position : m_positionOfVertex) {
            if (std::isfinite(floatOrNan(glm::length(m_positions[position])))) {
                bounds.add(m_positions[position]);
            }
        }
        // A part of a character or a room often lies off its origin, and floats hold that well.
        constexpr double Blurring = 1000;
        if (!bounds.empty() && glm::length(bounds.centre()) > Blurring * bounds.diagonal() / 16 &&
            isFarFromOrigin(bounds)) {
            m_result.origin = roundToFloat(bounds.centre());
        }
        for (const Index position : m_positionOfVertex) {
            const glm::dvec3 local = m_positions[position] - m_result.origin;
            m_mesh.positions.emplace_back(floatOrNan(local.x), floatOrNan(local.y), floatOrNan(local.z));
        }
        size_t offset = 0;
        for (const auto& [key, layer] : m_layers) {
            const std::span<float> values = m_mesh.edit<float>(key);
            for (size_t vertex = 0; vertex < m_mesh.vertexCount(); ++vertex) {
                std::copy_n(&m_values[vertex * m_stride + offset], layer.width(), &values[vertex * layer.width()]);
            }
            offset += layer.width();
            if (key.meaning == Meaning::Uv) {
                std::ranges::for_each(m_mesh.edit<glm::vec2>(key), [](glm::vec2& uv) { uv.y = 1 - uv.y; });
            } else if (key.meaning == Meaning::Color) {
                decodeVertexColors(m_mesh.edit<glm::vec4>(key));
            }
        }
    }

    void readSkin(const Buckets& verticesAt, QStringList& warnings) {
        const FbxObject* const skin = m_geometry.childOf("Deformer", "Skin");
        if (skin == nullptr) {
            return;
        }
        if (const QByteArray type = (*skin->record)["SkinningType"].text();
            type == "DualQuaternion" || type == "Blend") {
            warnings << Text::tr("Dual-quaternion skinning is read as linear.");
        }
        std::vector<Influence> influences;
        for (const FbxObject* cluster : skin->childrenOf("Deformer", "Cluster")) {
            const FbxRecord& record = *cluster->record;
            const std::vector<double> matrix = record["Transform"].numbers<double>();
            if (cluster->childOf("Model") == nullptr || matrix.size() != 16) {
                continue;
            }
            const std::vector<qint32> positions = record["Indexes"].numbers<qint32>();
            const std::vector<double> weights = record["Weights"].numbers<double>();
            for (size_t at = 0; at < std::min(positions.size(), weights.size()); ++at) {
                for (const Index vertex : verticesOf(verticesAt, positions[at])) {
                    if (const float weight = floatOrNan(weights[at]); weight > 0) {
                        influences.push_back({vertex, countOf(m_result.bones), weight});
                    }
                }
            }
            m_result.bones.push_back({cluster->childOf("Model"), glm::make_mat4(matrix.data())});
        }
        if (!m_result.bones.empty()) {
            setInfluences(m_mesh, influences, [this] {
                if (m_result.bones.back().model != nullptr) {
                    m_result.bones.emplace_back();
                }
                return countOf(m_result.bones) - 1;
            });
        }
    }

    std::span<const Index> verticesOf(const Buckets& verticesAt, qint32 position) const {
        return static_cast<Index>(position) < m_positions.size() ? verticesAt[position] : std::span<const Index>();
    }

    void readBlendShapes(const Buckets& verticesAt) {
        for (const FbxRecord& shape : m_record.children) {
            if (shape.name == "Shape") {
                m_result.channels.push_back(
                    {nullptr, m_mesh.morphTargets, {100}, m_model.properties.number(shape.text())});
                addTarget(shape, decodeName(viewOf(shape.text())), verticesAt);
            }
        }
        for (const FbxObject* deformer : m_geometry.childrenOf("Deformer", "BlendShape")) {
            for (const FbxObject* channel : deformer->childrenOf("Deformer", "BlendShapeChannel")) {
                const std::vector<const FbxObject*> shapes = channel->childrenOf("Geometry", "Shape");
                std::vector<double> fullWeights = (*channel->record)["FullWeights"].numbers<double>();
                // Blender writes one for each vertex instead.
                if (fullWeights.size() != shapes.size() || shapes.size() == 1) {
                    fullWeights.assign(shapes.size(), 100);
                }
                const double percent =
                    channel->properties.number("DeformPercent", (*channel->record)["DeformPercent"].number());
                m_result.channels.push_back({channel, m_mesh.morphTargets, fullWeights, percent});
                for (const FbxObject* shape : shapes) {
                    addTarget(*shape->record, shape->name.isEmpty() ? channel->name : shape->name, verticesAt);
                }
            }
        }
    }

    void addTarget(const FbxRecord& shape, const QString& name, const Buckets& verticesAt) {
        const std::vector<qint32> positions = shape["Indexes"].numbers<qint32>();
        for (const auto& [meaning, array] :
             {std::pair(Meaning::Position, "Vertices"), std::pair(Meaning::Normal, "Normals")}) {
            const std::vector<glm::dvec3> offsets = vectorsOf(shape[array]);
            const auto moves = [](const glm::dvec3& offset) { return offset != glm::dvec3(0); };
            if (meaning == Meaning::Normal && (m_mesh.normals().empty() || std::ranges::none_of(offsets, moves))) {
                continue;
            }
            const size_t bytes = m_mesh.vertexCount() * sizeof(glm::vec3);
            if (bytes > m_room) {
                throw Error(Text::tr("Its blend shapes are larger than the limit for a file of its size."));
            }
            m_room -= bytes;
            const std::span<glm::vec3> target = m_mesh.edit<glm::vec3>({meaning, 0, m_mesh.morphTargets});
            for (size_t at = 0; at < std::min(positions.size(), offsets.size()); ++at) {
                for (const Index vertex : verticesOf(verticesAt, positions[at])) {
                    target[vertex] = std::isfinite(floatOrNan(glm::length(offsets[at]))) ? offsets[at] : glm::dvec3(0);
                }
            }
        }
        ++m_mesh.morphTargets;
        m_targetNames << name;
    }

    void describeMorphs(SceneMesh& entry) const {
        entry.morphWeights.resize(m_targetNames.size());
        for (const FbxChannel& channel : m_result.channels) {
            channel.setWeights(entry.morphWeights, channel.percent);
        }
        if (!m_targetNames.isEmpty()) {
            setValueAt(entry.kept, u"extras/targetNames", QJsonArray::fromStringList(m_targetNames));
        }
    }

    const FbxObject& m_geometry;
    const FbxObject& m_model;
    const FbxRecord& m_record;
    size_t& m_room;
    std::vector<glm::dvec3> m_positions;
    Outlines m_outlines;
    std::vector<std::pair<AttributeKey, FbxLayer>> m_layers;
    size_t m_stride = 0;
    std::vector<float> m_values; ///< Of all layers, by vertex.
    std::vector<Index> m_positionOfVertex;
    std::vector<Index> m_newestAt;    ///< By position.
    std::vector<Index> m_olderAtSame; ///< By vertex.
    Mesh m_mesh;
    QStringList m_targetNames;
    FbxMesh m_result;
};

} // namespace

void FbxChannel::setWeights(std::span<double> weights, double atPercent) const {
    const std::span<double> own = weights.subspan(firstTarget, fullWeights.size());
    if (own.empty()) {
        return;
    }
    std::ranges::fill(own, 0);
    size_t next = 0;
    while (next + 1 < own.size() && atPercent > fullWeights[next]) {
        ++next;
    }
    const double before = next > 0 ? fullWeights[next - 1] : 0;
    const double share = (atPercent - before) / (fullWeights[next] - before);
    own[next] = std::isfinite(floatOrNan(share)) ? share : 0;
    if (next > 0) {
        own[next - 1] = 1 - own[next];
    }
}

FbxMesh readFbxMesh(const FbxObject& geometry, const FbxObject& model, size_t& room, QStringList& warnings) {
    return FbxMeshReader(geometry, model, room).read(warnings);
}

} // namespace facetry
