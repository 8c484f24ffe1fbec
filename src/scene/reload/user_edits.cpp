#include "scene/reload/user_edits.h"

#include "scene/reload/node_identity.h"

#include <QSet>

namespace facetry {
namespace {

/// FNV-1a. Unlike qHash it is the same on every machine, which documents need.
QString fingerprintOfBytes(std::span<const std::byte> bytes) {
    quint64 hash = 0xcbf29ce484222325;
    for (const std::byte byte : bytes) {
        hash = (hash ^ std::to_integer<quint64>(byte)) * 0x100000001b3;
    }
    return QString::number(hash, 36);
}

QString fingerprint(const QString& text) {
    const QByteArray bytes = text.toUtf8();
    return fingerprintOfBytes(std::as_bytes(std::span(bytes)));
}

QString fingerprintOfNumbers(std::vector<double> numbers) {
    // Adding zero turns -0, which JSON does not keep, into 0.
    std::ranges::for_each(numbers, [](double& number) { number += 0.0; });
    return fingerprintOfBytes(std::as_bytes(std::span(numbers)));
}

template <typename T>
requires std::is_scalar_v<T> QString fingerprint(T value) {
    return fingerprintOfNumbers({static_cast<double>(value)});
}

template <typename T> QString fingerprint(const std::optional<T>& value) {
    return value ? fingerprint(*value) : QString();
}

QString fingerprint(const glm::vec3& color) {
    return fingerprintOfNumbers({color.r, color.g, color.b});
}

QString fingerprint(const Transform& transform) {
    const glm::dmat4 matrix = transform.matrix();
    return fingerprintOfNumbers({&matrix[0][0], &matrix[0][0] + 16});
}

QString fingerprint(const ImagePtr& image) {
    return image ? fingerprint(image->path + (image->encoded.isEmpty() ? "?" : "")) : QString();
}

/// Calls `visit(key, field)` for each value that can be edited. `field` picks it from an object.
template <typename Visit> void forEachEditable(const Node& /*type*/, const Visit& visit) {
    visit("name", &Node::name);
    visit("transform", &Node::transform);
    visit("visible", &Node::visible);
}

template <typename Visit> void forEachEditable(const Material& /*type*/, const Visit& visit) {
    visit("name", &Material::name);
    visit("color", &Material::color);
    visit("emissive", &Material::emissive);
    visit("specular", &Material::specular);
    visit("gloss", &Material::gloss);
    visit("opacity", &Material::opacity);
    visit("alphaMode", &Material::alphaMode);
    visit("metallic", &Material::metallic);
    visit("roughness", &Material::roughness);
    visit("mode", &Material::mode);
    visit("blend", &Material::blend);
    visit("model", &Material::model);
    visit("doubleSided", &Material::doubleSided);
    visit(
        "reflectanceColor", [](auto& material) -> auto& { return material.factors.reflectanceColor; });
    for (const FactorInfo& factor : AllFactors) {
        visit(
            factor.key, [&](auto& material) -> auto& { return material.factors.*factor.member; });
    }
    for (const MapInfo& map : AllMaps) {
        const QString key = map.key;
        visit(
            key, [&](auto& material) -> auto& { return material.map(map.kind).image; });
        visit(
            key + ".channels", [&](auto& material) -> auto& { return material.map(map.kind).channels; });
        visit(
            key + ".filter", [&](auto& material) -> auto& { return material.map(map.kind).sampling.filter; });
    }
}

template <typename Object> void note(Object& object, const QString& id) {
    object.lineage.id = id;
    forEachEditable(object, [&](const QString& key, const auto& field) {
        object.lineage.asRead.insert(key, fingerprint(std::invoke(field, object)));
    });
}

template <typename Object> void copyEdits(Object& object, const Object& old) {
    forEachEditable(object, [&](const QString& key, const auto& field) {
        if (const QJsonValue asRead = old.lineage.asRead[key];
            asRead.isString() && asRead != fingerprint(std::invoke(field, old))) {
            std::invoke(field, object) = std::invoke(field, old);
        }
    });
}

/// Tells objects of one name apart by their order.
class Numbering {
public:
    QString idOf(const QString& name) { return fingerprint(name + '#' + QString::number(m_seen[name]++)); }

private:
    QHash<QString, int> m_seen;
};

template <typename Object> QHash<QString, const Object*> byId(const std::vector<Object>& objects) {
    // Giving faces one colour each can copy a material, id and all.
    Numbering copies;
    QHash<QString, const Object*> found;
    for (const Object& object : objects) {
        found.insert(copies.idOf(object.lineage.id), &object);
    }
    return found;
}

constexpr QLatin1String HasMeshKey("hasMesh");

} // namespace

QString nameWithinFile(const Node& node, const QString& fileName) {
    return node.name == fileName || node.name == fileName.section('.', 0, -2) ? QString() : node.name;
}

QStringList pathIds(const Scene& scene, const QString& fileName) {
    Numbering siblings;
    const std::vector<QString> ids = scene.inherited(QString(), [&](const QString& above, Index node) {
        return siblings.idOf(above + '/' + nameWithinFile(scene.nodes[node], fileName));
    });
    return {ids.begin(), ids.end()};
}

void markAsRead(Project& project, const QString& fileName) {
    Scene& scene = project.scene;
    project.source.nodes = pathIds(scene, fileName);
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        Node& node = scene.nodes[index];
        note(node, project.source.nodes[index]);
        node.lineage.asRead.insert(HasMeshKey, node.mesh != NoIndex);
    }
    project.source.signatures = signaturesOf(scene, fileName);
    Numbering names;
    for (Material& material : scene.materials) {
        note(material, names.idOf(material.name));
    }
}

void noteDerived(Material& material, const Material& before) {
    forEachEditable(material, [&](const QString& key, const auto& field) {
        if (material.lineage.asRead.contains(key) && std::invoke(field, material) != std::invoke(field, before)) {
            material.lineage.asRead.insert(key, fingerprint(std::invoke(field, material)));
        }
    });
}

void keepEditMarks(Material& material, const Material& before) {
    forEachEditable(material, [&](const QString& key, const auto& field) {
        if (before.lineage.asRead.contains(key) && std::invoke(field, material) != std::invoke(field, before)) {
            const bool edited = before.lineage.asRead[key] != fingerprint(std::invoke(field, before));
            // No value has the first as its fingerprint.
            material.lineage.asRead.insert(key, edited ? "-" : fingerprint(std::invoke(field, material)));
        }
    });
}

void repeatEdits(Scene& scene, const Project& old) {
    const auto oldMaterials = byId(old.scene.materials);
    Numbering materials;
    for (Material& material : scene.materials) {
        if (const Material* const before = oldMaterials.value(materials.idOf(material.lineage.id))) {
            copyEdits(material, *before);
        }
    }
    const auto oldNodes = byId(old.scene.nodes);
    const QSet<QString> known(old.source.nodes.begin(), old.source.nodes.end());
    Numbering nodes;
    std::vector<bool> deleted;
    std::vector<bool> emptied;
    for (Node& node : scene.nodes) {
        const Node* const before = oldNodes.value(nodes.idOf(node.lineage.id));
        if (before != nullptr) {
            copyEdits(node, *before);
        }
        deleted.push_back(before == nullptr && known.contains(node.lineage.id));
        emptied.push_back(before != nullptr && before->mesh == NoIndex && before->lineage.asRead[HasMeshKey].toBool());
    }
    if (std::ranges::count(emptied, true) > 0) {
        scene.removeMeshes(emptied);
    }
    if (std::ranges::count(deleted, true) > 0) {
        scene.removeNodes(deleted);
    }
}

} // namespace facetry
