#include "io/formats/fbx/write/geometry_writer.h"

#include "scene/animation/playhead.h"

#include <QSet>

namespace facetry {
namespace {

/// Gives vertices at one point one control point, so that a modelling program sees a connected surface.
class ControlPoints {
public:
    explicit ControlPoints(const Geometry& geometry)
        : m_mesh(geometry.mesh()), m_pointOfVertex(geometry.points().ofVertex),
          m_firstAt(geometry.points().count(), NoIndex), m_ofVertex(m_mesh.vertexCount(), NoIndex) {}

    /// Blender drops a polygon that repeats a control point or another polygon, so such a one gets its own.
    void addPolygon(std::span<const Index> vertices, std::vector<qint32>& indices) {
        std::vector<Index> own;
        std::ranges::transform(vertices, std::back_inserter(own), [this](Index vertex) { return shared(vertex); });
        std::vector<Index> sorted = own;
        sortUnique(sorted);
        const size_t hash = qHashBits(sorted.data(), sorted.size() * sizeof(Index));
        if (sorted.size() < own.size() || m_seen.contains(hash)) {
            std::ranges::transform(vertices, own.begin(), [this](Index vertex) { return fresh(vertex); });
        }
        m_seen.insert(hash);
        indices.insert(indices.end(), own.begin(), own.end());
        indices.back() = ~indices.back();
    }

    std::vector<Index> takeVertices() { return std::move(m_vertices); }

private:
    Index fresh(Index vertex) {
        m_vertices.push_back(vertex);
        return countOf(m_vertices) - 1;
    }

    Index shared(Index vertex) {
        Index& first = m_firstAt[m_pointOfVertex[vertex]];
        if (m_ofVertex[vertex] == NoIndex) {
            m_ofVertex[vertex] = first != NoIndex && movesAlike(m_vertices[first], vertex) ? first : fresh(vertex);
        }
        first = first == NoIndex ? m_ofVertex[vertex] : first;
        return m_ofVertex[vertex];
    }

    bool movesAlike(Index one, Index other) const {
        return std::ranges::all_of(m_mesh.attributes.all(), [&](const auto& attribute) {
            const AttributeKey& key = attribute.first;
            return !isRigging(key) || key.meaning == Meaning::Normal || key.meaning == Meaning::Tangent ||
                   attribute.second.isSameAt(static_cast<Index>(one), static_cast<Index>(other));
        });
    }

    const Mesh& m_mesh;
    const std::vector<Index>& m_pointOfVertex;
    std::vector<Index> m_firstAt;
    std::vector<Index> m_ofVertex;
    std::vector<Index> m_vertices;
    QSet<size_t> m_seen;
};

template <typename Vector> FbxArray doublesOf(const std::vector<Vector>& vectors) {
    const auto* const floats = reinterpret_cast<const float*>(vectors.data());
    return fbxArrayOf(std::vector<double>(floats, floats + vectors.size() * Vector::length()));
}

class LayerWriter {
public:
    LayerWriter(FbxRecord& geometry, const std::vector<qint32>& vertexOfCorner)
        : m_geometry(geometry), m_indices(fbxArrayOf(vertexOfCorner)) {}

    template <typename Vector>
    void addByVertex(const QByteArray& type, const QByteArray& name, const QByteArray& values, const QByteArray& index,
                     const std::vector<Vector>& vectors) {
        FbxRecord& element = begin(type, name, "ByPolygonVertex");
        element.add(values, doublesOf(vectors));
        element.add(index, m_indices);
    }

    FbxRecord& begin(const QByteArray& type, const QByteArray& name, const QByteArray& mapping,
                     const QByteArray& reference = "IndexToDirect") {
        const qint32 number = m_counts[type]++;
        FbxRecord& element = m_geometry.add(type, number);
        element.add("Version", type == "LayerElementSmoothing" ? 102 : 101);
        element.add("Name", name);
        element.add("MappingInformationType", mapping);
        element.add("ReferenceInformationType", reference);
        return element;
    }

    /// Each layer lists one element of each type.
    void finish() {
        for (qint32 number = 0; std::ranges::any_of(m_counts, [&](const auto& entry) { return entry.second > number; });
             ++number) {
            FbxRecord& layer = m_geometry.add("Layer", number);
            layer.add("Version", 100);
            for (const auto& [type, count] : m_counts) {
                if (number < count) {
                    FbxRecord& element = layer.add("LayerElement");
                    element.add("Type", type);
                    element.add("TypedIndex", number);
                }
            }
        }
    }

private:
    FbxRecord& m_geometry;
    FbxArray m_indices;
    std::map<QByteArray, qint32> m_counts;
};

/// FBX names an edge by the first corner that it starts from.
struct EdgeList {
    std::vector<qint32> corners;
    std::vector<qint32> smooth; ///< 1 if its faces have the same normals at both ends.
};

/// `indices` are the control points, with the last of each polygon negated. `normals` has one for each of them.
EdgeList edgesOf(std::span<const qint32> indices, std::span<const glm::vec3> normals) {
    EdgeList edges;
    Welder<glm::ivec2> known(indices.size() / 2);
    std::vector<std::pair<glm::vec3, glm::vec3>> firstNormals;
    size_t start = 0;
    for (size_t corner = 0; corner < indices.size(); ++corner) {
        const size_t next = indices[corner] < 0 ? std::exchange(start, corner + 1) : corner + 1;
        const auto pointAt = [&](size_t at) { return indices[at] < 0 ? ~indices[at] : indices[at]; };
        const size_t low = pointAt(corner) < pointAt(next) ? corner : next;
        const size_t high = corner + next - low;
        const std::pair ends(normals[low], normals[high]);
        if (const Index edge = known.add({pointAt(low), pointAt(high)}); edge == edges.corners.size()) {
            edges.corners.push_back(static_cast<qint32>(corner));
            edges.smooth.push_back(1);
            firstNormals.push_back(ends);
        } else if (firstNormals[edge] != ends) {
            edges.smooth[edge] = 0;
        }
    }
    return edges;
}

void writeVertexLayers(LayerWriter& layers, const Mesh& mesh) {
    for (Index set = 0; set < mesh.attributes.setCount(Meaning::Color); ++set) {
        std::vector<glm::vec4> colors;
        for (const glm::vec4& color : mesh.attributes.get<glm::vec4>({Meaning::Color, set})) {
            colors.emplace_back(linearToSrgb(glm::vec3(color)), color.a);
        }
        layers.addByVertex("LayerElementColor", "Colors" + QByteArray::number(set), "Colors", "ColorIndex", colors);
    }
    for (Index set = 0; set < mesh.uvSetCount(); ++set) {
        std::vector<glm::vec2> uvs;
        for (const glm::vec2& uv : mesh.uvs(set)) {
            uvs.emplace_back(uv.x, 1 - uv.y);
        }
        layers.addByVertex("LayerElementUV", fbxUvSetName(set), "UV", "UVIndex", uvs);
    }
}

} // namespace

QByteArray fbxUvSetName(Index set) {
    return "UV" + QByteArray::number(set);
}

WrittenGeometry writeFbxGeometry(FbxBuilder& builder, const SceneMesh& entry) {
    const Mesh& mesh = entry.mesh();
    ControlPoints points(*entry.geometry);
    std::vector<qint32> indices;
    std::vector<qint32> vertexOfCorner;
    std::vector<qint32> slotOfPolygon;
    for (const Part& part : mesh.parts) {
        mesh.forEachFace(part, Faces::Polygons, [&](const Polygon& face) {
            points.addPolygon(face.corners, indices);
            vertexOfCorner.insert(vertexOfCorner.end(), face.corners.begin(), face.corners.end());
            slotOfPolygon.push_back(static_cast<qint32>(part.slot));
        });
    }
    const auto [id, record] = builder.add("Geometry", entry.name, "Geometry", "Mesh");
    WrittenGeometry written{id, points.takeVertices()};
    record.add("GeometryVersion", 124);
    record.add("Vertices", doublesOf(gather(mesh.positions, written.vertexOfPosition)));
    record.add("PolygonVertexIndex", fbxArrayOf(indices));
    const std::vector<glm::vec3> normals =
        gather(mesh.normals(), std::vector<Index>(vertexOfCorner.begin(), vertexOfCorner.end()));
    const EdgeList edges = edgesOf(indices, normals);
    record.add("Edges", fbxArrayOf(edges.corners));
    LayerWriter layers(record, vertexOfCorner);
    if (mesh.morphTargets > 0) {
        // Unity is reported to misread indexed normals under blend shapes.
        layers.begin("LayerElementNormal", {}, "ByPolygonVertex", "Direct").add("Normals", doublesOf(normals));
    } else {
        layers.addByVertex("LayerElementNormal", {}, "Normals", "NormalsIndex",
                           std::vector(mesh.normals().begin(), mesh.normals().end()));
    }
    layers.begin("LayerElementSmoothing", {}, "ByEdge", "Direct").add("Smoothing", fbxArrayOf(edges.smooth));
    writeVertexLayers(layers, mesh);
    layers.begin("LayerElementMaterial", {}, "ByPolygon").add("Materials", fbxArrayOf(slotOfPolygon));
    layers.finish();
    return written;
}

std::vector<FbxId> writeBlendShapes(FbxBuilder& builder, const SceneMesh& entry, const WrittenGeometry& geometry,
                                    std::span<const double> weights) {
    const auto [deformer, deformerRecord] = builder.add("Deformer", entry.name, "Deformer", "BlendShape");
    deformerRecord.add("Version", 100);
    builder.connect(deformer, geometry.id);
    std::vector<FbxId> channels;
    for (Index target = 0; target < entry.mesh().morphTargets; ++target) {
        const auto offsets = entry.mesh().attributes.offsets<glm::vec3>({Meaning::Position, 0, target});
        std::vector<qint32> moved;
        std::vector<glm::vec3> moves;
        for (size_t position = 0; position < geometry.vertexOfPosition.size(); ++position) {
            const glm::vec3 move = offsets.empty() ? glm::vec3(0) : offsets[geometry.vertexOfPosition[position]];
            // Blender skips a shape that lists nothing.
            if (move != glm::vec3(0) || position == 0) {
                moved.push_back(static_cast<qint32>(position));
                moves.push_back(move);
            }
        }
        const auto [shape, shapeRecord] = builder.add("Geometry", morphTitle(entry, target), "Geometry", "Shape");
        shapeRecord.add("Version", 100);
        shapeRecord.add("Indexes", fbxArrayOf(moved));
        shapeRecord.add("Vertices", doublesOf(moves));
        shapeRecord.add("Normals", doublesOf(std::vector<glm::vec3>(moves.size())));
        const auto [channel, record] =
            builder.add("Deformer", morphTitle(entry, target), "SubDeformer", "BlendShapeChannel");
        const double percent = target < weights.size() ? weights[target] * 100 : 0;
        record.add("Version", 100);
        FbxPropertyWriter(record).number("DeformPercent", percent);
        record.add("DeformPercent", percent);
        record.add("FullWeights", fbxArrayOf(std::vector{100.0}));
        builder.connect(shape, channel);
        builder.connect(channel, deformer);
        channels.push_back(channel);
    }
    return channels;
}

void writeFbxSkin(FbxBuilder& builder, const Mesh& mesh, const WrittenGeometry& geometry,
                  std::span<const WrittenJoint> joints, const glm::dmat4& bindFrame) {
    std::vector<std::map<qint32, double>> weightsOfJoint(joints.size());
    for (Index set = 0;
         mesh.attributes.has({Meaning::Joints, set}) && mesh.attributes.has({Meaning::JointWeights, set}); ++set) {
        const auto numbers = gather(mesh.attributes.get<glm::vec4>({Meaning::Joints, set}), geometry.vertexOfPosition);
        const auto weights =
            gather(mesh.attributes.get<glm::vec4>({Meaning::JointWeights, set}), geometry.vertexOfPosition);
        for (size_t position = 0; position < numbers.size(); ++position) {
            for (int place = 0; place < 4; ++place) {
                if (const float joint = numbers[position][place];
                    weights[position][place] > 0 && joint >= 0 && joint < static_cast<float>(joints.size())) {
                    weightsOfJoint[static_cast<size_t>(joint)][static_cast<qint32>(position)] +=
                        weights[position][place];
                }
            }
        }
    }
    const auto [skin, skinRecord] = builder.add("Deformer", {}, "Deformer", "Skin");
    skinRecord.add("Version", 101);
    skinRecord.add("Link_DeformAcuracy", 50.0);
    builder.connect(skin, geometry.id);
    for (size_t joint = 0; joint < joints.size(); ++joint) {
        if (joints[joint].model == FbxBuilder::Root) {
            continue;
        }
        const auto [cluster, record] = builder.add("Deformer", joints[joint].name, "SubDeformer", "Cluster");
        record.add("Version", 100);
        record.add("UserData", QByteArray(), QByteArray());
        std::vector<qint32> positions;
        std::vector<double> weights;
        for (const auto& [position, weight] : weightsOfJoint[joint]) {
            positions.push_back(position);
            weights.push_back(weight);
        }
        if (!positions.empty()) {
            record.add("Indexes", fbxArrayOf(positions));
            record.add("Weights", fbxArrayOf(weights));
        }
        record.add("Transform", fbxArrayOf(joints[joint].inverseBind));
        record.add("TransformLink", fbxArrayOf(bindFrame * glm::inverse(joints[joint].inverseBind)));
        builder.connect(cluster, skin);
        builder.connect(joints[joint].model, cluster);
    }
}

} // namespace facetry
