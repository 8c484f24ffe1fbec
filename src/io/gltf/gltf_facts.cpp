#include "io/gltf/gltf_facts.h"

#include "io/assimp/assimp_files.h"
#include "io/scene_checks.h"
#include "io/sniff.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"
#include "scene/errors.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QtEndian>

namespace facetry {
namespace {

QJsonObject readGltfJson(const QString& path) {
    QFile file(path);
    openRegularFile(file);
    QByteArray text = file.read(20);
    if (text.startsWith("glTF")) {
        if (text.size() < 20 || qFromLittleEndian<quint32>(text.constData() + 8) > file.size()) {
            throw Error(Text::tr("The file is cut off: it ends in the middle of its data."));
        }
        text = cleanText(file.read(std::min<qint64>(qFromLittleEndian<quint32>(text.constData() + 12), file.size())));
    } else {
        text = tidyForAssimp(text + file.readAll(), "gltf");
    }
    QJsonParseError failure{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &failure);
    if (failure.error != QJsonParseError::NoError) {
        throw Error(Text::tr("Its JSON is damaged or cut off: %1").arg(failure.errorString()));
    }
    return document.object();
}

void checkExtensions(const QJsonObject& root, QStringList& warnings) {
    const QStringList understood{"KHR_texture_transform", "KHR_materials_unlit", "KHR_lights_punctual",
                                 "KHR_materials_pbrSpecularGlossiness", "KHR_draco_mesh_compression"};
    for (const auto& entry : root["extensionsRequired"].toArray()) {
        const QString name = entry.toString();
        if (name.contains("mesh_quantization") || name.contains("meshopt_compression")) {
            throw Error(Text::tr("Its geometry needs the glTF extension %1, which is not supported.").arg(name));
        }
        if (!understood.contains(name)) {
            warnings << Text::tr("The required glTF extension %1 is not supported and was skipped.").arg(name);
        }
    }
    if (root["extensionsUsed"].toArray().contains("EXT_mesh_gpu_instancing")) {
        warnings << Text::tr("The instances of EXT_mesh_gpu_instancing were skipped: each mesh is placed once.");
    }
}

/// Each node has at most one parent, so following parents finds both cycles and endless nesting.
void checkNesting(const QJsonArray& nodes) {
    std::vector<qsizetype> parents(nodes.size(), -1);
    for (qsizetype node = 0; node < nodes.size(); ++node) {
        for (const auto& child : nodes[node]["children"].toArray()) {
            if (const qint64 index = child.toInteger(-1); index >= 0 && index < nodes.size()) {
                parents[index] = node;
            }
        }
    }
    for (qsizetype at : parents) {
        for (size_t depth = 2; at >= 0; at = parents[at]) {
            checkNodeLimits(parents.size(), depth++);
        }
    }
}

} // namespace

GltfFacts readGltfFacts(const QString& path) {
    constexpr int UnsignedByte = 5121;
    constexpr int UnsignedShort = 5123;
    const QJsonObject root = readGltfJson(path);
    GltfFacts facts;
    checkExtensions(root, facts.warnings);
    checkNesting(root["nodes"].toArray());
    for (const auto& entry : root["materials"].toArray()) {
        const QJsonValue material = entry;
        if (material["extras"]["facetry"].isObject()) {
            facts.phongByMaterial[material["name"].toString()] = material["extras"]["facetry"].toObject();
        }
    }
    for (const auto& entry : root["accessors"].toArray()) {
        const QJsonValue accessor = entry;
        const int type = accessor["componentType"].toInt();
        if (accessor["type"] == "VEC2" && (type == UnsignedByte || type == UnsignedShort)) {
            facts.packedUvBytes = type == UnsignedByte ? 1 : 2;
        }
    }
    return facts;
}

} // namespace facetry
