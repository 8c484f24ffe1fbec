#pragma once

#include "scene/scene.h"

#include <QIODevice>
#include <QJsonObject>

#include <map>

namespace tinygltf {
class Model;
} // namespace tinygltf

namespace facetry {

/// Builds ordinary glTF from a scene. Mesh i of the file is mesh i of the scene, with a primitive to a part,
/// and likewise the materials. A document adds its own data before writing.
class GltfWriter {
public:
    explicit GltfWriter(const Scene& scene);
    ~GltfWriter();
    Q_DISABLE_COPY_MOVE(GltfWriter)

    /// These return the index in the file.
    int addAccessor(std::span<const Index> values);
    int addAccessor(std::span<const float> values);
    int addImage(const ImagePtr& image);

    void setExtras(const QJsonObject& extras);
    /// A .gltf file carries its buffer as base64, so that it too is one file, written atomically.
    void write(QIODevice& device, bool binary) const;

private:
    int addView(std::span<const std::byte> bytes, int target);
    template <typename T> int addArray(std::span<const T> values, int target);
    void addMesh(const Scene& scene, const SceneMesh& entry);
    void addMaterial(const Material& material, const QString& name);
    template <typename Info> void setTexture(Info& info, const Texture& texture);
    void addNodes(const Scene& scene);
    void useExtension(const std::string& name);

    std::unique_ptr<tinygltf::Model> m_model;
    std::map<ImagePtr, int> m_images;
    std::map<std::pair<ImagePtr, float>, ImagePtr> m_roughnessMaps;
};

} // namespace facetry
