#include "base/limits.h"
#include "io/formats/dxf/dxf_drawing.h"
#include "io/formats/format.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/packing.hpp>

#include <numeric>

namespace facetry {
namespace {

/// Each layer of a block is a mesh, and each insert is a node.
class DxfAssembler {
public:
    DxfAssembler(const DxfDrawing& drawing, size_t fileSize, const Progress& progress)
        : m_drawing(drawing), m_room(limits::describedBytes(fileSize)), m_progress(progress) {}

    Imported assemble(const QString& name) {
        const Index root = m_result.scene.add({name, NoIndex, NoIndex, glm::dmat4(zUpToYUp())});
        for (m_open = {{&m_drawing.model, {root, 0, nullptr, DxfColor().value}}}; !m_open.empty();) {
            const auto [block, site] = m_open.takeLast();
            place(*block, site);
        }
        if (QStringList skipped = m_drawing.skipped + m_missingBlocks.values(); !skipped.isEmpty()) {
            skipped.sort();
            m_result.warnings << warningOfUnevaluated(skipped.join(", "));
        }
        return std::move(m_result);
    }

private:
    /// What a block takes from its insert.
    struct Site {
        Index node;
        size_t depth;
        const DxfDrawing::Layer* layer; ///< It stands in for layer 0.
        glm::u8vec4 color;

        const DxfDrawing::Layer& layerFor(const DxfDrawing::Layer& own) const {
            return own.name == "0" && layer != nullptr ? *layer : own;
        }
    };

    void place(const DxfDrawing::Block& block, const Site& site) {
        m_progress.check();
        for (const auto& [key, shapes] : block.shapes) {
            const DxfDrawing::Layer& layer = site.layerFor(m_drawing.layers.at(key));
            if (Node node = nodeOf(shapes, block.name.isEmpty() ? layer.name : block.name, layer.color, site.color);
                node.mesh != NoIndex) {
                node.name = layer.name;
                node.parent = site.node;
                node.visible = layer.on && !layer.frozen;
                m_result.scene.add(std::move(node));
            }
        }
        for (const DxfDrawing::Insert& insert : block.inserts) {
            if (const auto found = m_drawing.blocks.find(insert.block.toCaseFolded());
                found != m_drawing.blocks.end()) {
                placeCopies(found->second, insert, site);
            } else {
                m_missingBlocks << "INSERT " + insert.block;
            }
        }
    }

    void placeCopies(const DxfDrawing::Block& block, const DxfDrawing::Insert& insert, const Site& site) {
        const DxfDrawing::Layer& layer = site.layerFor(*insert.layer);
        for (int row = 0; row < insert.copies.y; ++row) {
            for (int column = 0; column < insert.copies.x; ++column) {
                checkNodeLimits(m_result.scene.nodes.size(), site.depth);
                const glm::dmat4 cell = insert.placing * translation({insert.spacing * glm::dvec2(column, row), 0});
                const Index node =
                    m_result.scene.add({block.name, site.node, NoIndex,
                                        glm::scale(cell, insert.scale) * translation(-block.base), !layer.frozen});
                m_open.append({&block, {node, site.depth + 1, &layer, insert.color.resolved(layer.color, site.color)}});
            }
        }
    }

    /// Inserts share a mesh unless they colour it differently.
    Node nodeOf(const DxfShapes& shapes, const QString& name, const glm::u8vec4& layer, const glm::u8vec4& block) {
        const auto [masks, isNew] = m_inherited.try_emplace(&shapes, glm::u8vec4(0), glm::u8vec4(0));
        for (size_t at = 0; isNew && at < shapes.shapes.size(); ++at) {
            DxfColor color = shapes.shapes[at].color;
            color.value = glm::u8vec4(0);
            masks->second.first |= color.resolved(glm::u8vec4(255), color.value);
            masks->second.second |= color.resolved(color.value, glm::u8vec4(255));
        }
        const auto [entry, added] = m_nodes.try_emplace(
            {&shapes, glm::packUint4x8(layer & masks->second.first), glm::packUint4x8(block & masks->second.second)});
        if (std::vector<Node>& nodes = m_result.scene.nodes; added) {
            const size_t before = nodes.size();
            addMesh(shapes, name, layer, block);
            entry->second = nodes.size() > before ? nodes.back() : Node();
            nodes.resize(before);
        }
        return entry->second;
    }

    void addMesh(const DxfShapes& shapes, const QString& name, const glm::u8vec4& layer, const glm::u8vec4& block) {
        const size_t bytes = shapes.positions.size() * sizeof(glm::dvec3);
        if (bytes > m_room) {
            throw Error(Text::tr("Its blocks are larger than the limit for a file of its size."));
        }
        m_room -= bytes;
        const auto colorOf = [&](const DxfShapes::Shape& shape) { return shape.color.resolved(layer, block); };
        const bool coloured = std::ranges::any_of(
            shapes.shapes, [&](const DxfShapes::Shape& shape) { return colorOf(shape) != DxfColor().value; });
        std::vector<glm::vec4> colors;
        FaceList faces;
        std::vector<Index> corners;
        for (const DxfShapes::Shape& shape : shapes.shapes) {
            const glm::vec4 color = glm::vec4(colorOf(shape)) / 255.0F;
            corners.resize(shape.corners);
            std::iota(corners.begin(), corners.end(), countOf(colors));
            colors.insert(colors.end(), shape.corners, {srgbToLinear(glm::vec3(color)), color.a});
            faces.add(corners, materialOf(coloured, color.a < 1));
        }
        Mesh mesh;
        if (coloured) {
            mesh.attributes.set({Meaning::Color}, colors);
        }
        m_result.addObject(name, shapes.positions, std::move(mesh), std::move(faces), true);
    }

    Index materialOf(bool coloured, bool translucent) {
        const auto [entry, added] = m_materials.try_emplace({coloured, translucent}, NoIndex);
        if (added) {
            entry->second = m_result.addDefaultMaterial(coloured);
            m_result.scene.materials.back().alphaMode = translucent ? AlphaMode::Blend : AlphaMode::Opaque;
        }
        return entry->second;
    }

    const DxfDrawing& m_drawing;
    size_t m_room;
    const Progress& m_progress;
    Imported m_result;
    QList<std::pair<const DxfDrawing::Block*, Site>> m_open; ///< Recursion could run out of stack.
    /// The channels that some shape takes from its layer, and from its block.
    std::map<const DxfShapes*, std::pair<glm::u8vec4, glm::u8vec4>> m_inherited;
    std::map<std::tuple<const DxfShapes*, quint32, quint32>, Node> m_nodes;
    std::map<std::pair<bool, bool>, Index> m_materials;
    QSet<QString> m_missingBlocks;
};

Imported readDxf(const QString& path, Progress& progress) {
    QByteArray bytes = readFile(path);
    if (!viewOf(bytes).starts_with(BinaryDxfStart)) {
        bytes = cleanText(std::move(bytes));
    }
    const DxfDrawing drawing = parseDxf(viewOf(bytes), progress);
    return DxfAssembler(drawing, viewOf(bytes).size(), progress).assemble(QFileInfo(path).completeBaseName());
}

Likeness recogniseDxf(const FileStart& file) {
    static const QRegularExpression start(R"(\A(999\s*\n.*\n\s*)*+0\s*\n\s*section)");
    if (viewOf(file.bytes).starts_with(BinaryDxfStart)) {
        return Likeness::Certain;
    }
    return start.match(QString::fromLatin1(file.opening)).hasMatch() ? Likeness::ByText : Likeness::None;
}

} // namespace

extern const Format DxfFormat{.extension = "dxf", .recognise = recogniseDxf, .read = readDxf, .yIsUp = true};

} // namespace facetry
