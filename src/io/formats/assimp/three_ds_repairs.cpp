#include "io/formats/assimp/three_ds_repairs.h"

#include "geometry/mesh/weld.h"
#include "geometry/normals/smoothing_groups.h"
#include "io/support/files.h"

#include <QHash>
#include <QtEndian>
#include <assimp/scene.h>

namespace facetry {
namespace {

enum ChunkId : quint16 {
    MainChunk = 0x4D4D,
    ProjectChunk = 0xC23D,
    EditorChunk = 0x3D3D,
    ObjectChunk = 0x4000,
    MeshChunk = 0x4100,
    FacesChunk = 0x4120,
    FaceMaterialChunk = 0x4130,
    SmoothingChunk = 0x4150
};

struct Object3ds {
    std::string name;
    std::vector<QByteArray> materials; ///< The name that each face gives, in lower case.
    std::vector<quint32> groups;       ///< A bit for each of a face's smoothing groups.
    std::vector<unsigned> parts;       ///< The meshes that Assimp split it into.
};

/// Zero past the end.
template <typename T> T takeNumber(std::string_view& bytes) {
    const T value = bytes.size() >= sizeof(T) ? qFromLittleEndian<T>(bytes.data()) : 0;
    bytes.remove_prefix(std::min(sizeof(T), bytes.size()));
    return value;
}

std::string_view takeName(std::string_view& bytes) {
    const std::string_view name = bytes.substr(0, bytes.find('\0'));
    bytes.remove_prefix(std::min(name.size() + 1, bytes.size()));
    return name;
}

template <typename Visit>
void forEachChunk(std::string_view bytes, std::initializer_list<ChunkId> ids, const Visit& visit) {
    constexpr size_t Header = 6;
    while (bytes.size() >= Header) {
        const auto id = takeNumber<quint16>(bytes);
        const size_t stated = takeNumber<quint32>(bytes);
        const size_t size = std::min(std::max(stated, Header) - Header, bytes.size());
        if (std::ranges::count(ids, id) > 0) {
            visit(bytes.substr(0, size));
        }
        bytes.remove_prefix(size);
    }
}

void readFaces(std::string_view bytes, Object3ds& object) {
    constexpr size_t FaceBytes = 8;
    const size_t count = takeNumber<quint16>(bytes);
    bytes.remove_prefix(std::min(count * FaceBytes, bytes.size()));
    object.materials.resize(count);
    object.groups.resize(count);
    forEachChunk(bytes, {SmoothingChunk}, [&](std::string_view list) {
        std::ranges::generate(object.groups, [&] { return takeNumber<quint32>(list); });
    });
    forEachChunk(bytes, {FaceMaterialChunk}, [&](std::string_view list) {
        const QByteArray name = bytesOf(takeName(list)).toLower();
        for (auto left = takeNumber<quint16>(list); left > 0 && !list.empty(); --left) {
            if (const size_t face = takeNumber<quint16>(list); face < count) {
                object.materials[face] = name;
            }
        }
    });
}

std::vector<Object3ds> readObjects(std::string_view file) {
    std::vector<Object3ds> objects;
    const auto readObject = [&](std::string_view bytes) {
        const std::string name(takeName(bytes));
        forEachChunk(bytes, {MeshChunk}, [&](std::string_view mesh) {
            Object3ds& object = objects.emplace_back(Object3ds{name});
            forEachChunk(mesh, {FacesChunk}, [&](std::string_view faces) { readFaces(faces, object); });
        });
    };
    forEachChunk(file, {MainChunk, ProjectChunk}, [&](std::string_view main) {
        forEachChunk(main, {EditorChunk},
                     [&](std::string_view editor) { forEachChunk(editor, {ObjectChunk}, readObject); });
    });
    return objects;
}

/// The groups of each part's faces, which keep their order. Faces with no material are in the part that is left short.
std::vector<std::vector<quint32>> groupsOfParts(const aiScene& scene, const Object3ds& object) {
    QHash<QByteArray, size_t> named;
    for (const QByteArray& name : object.materials) {
        ++named[name];
    }
    QHash<QByteArray, size_t> partOf;
    size_t spare = 0;
    for (size_t at = 0; at < object.parts.size(); ++at) {
        const aiMesh& part = *scene.mMeshes[object.parts[at]];
        const QByteArray name = QByteArray(scene.mMaterials[part.mMaterialIndex]->GetName().C_Str()).toLower();
        partOf.insert(name, at);
        spare = part.mNumFaces > named.value(name) ? at : spare;
    }
    std::vector<std::vector<quint32>> groups(object.parts.size());
    for (size_t face = 0; face < object.groups.size(); ++face) {
        groups[partOf.value(object.materials[face], spare)].push_back(object.groups[face]);
    }
    return groups;
}

/// Assimp has given each corner a vertex of its own.
void smoothByGroups(aiScene& scene, const Object3ds& object) {
    std::vector<std::vector<quint32>> groups = groupsOfParts(scene, object);
    Welder<glm::dvec3> points(object.groups.size());
    Outlines outlines;
    std::vector<quint32> groupOfCorner;
    for (size_t at = 0; at < object.parts.size(); ++at) {
        const aiMesh& part = *scene.mMeshes[object.parts[at]];
        groups[at].resize(part.mNumFaces);
        for (const quint32 group : groups[at]) {
            outlines.starts.push_back(outlines.starts.back() + 3);
            groupOfCorner.insert(groupOfCorner.end(), 3, group);
        }
        for (const aiVector3D& vertex : std::span(part.mVertices, part.mNumVertices)) {
            outlines.corners.push_back(points.add({vertex.x, vertex.y, vertex.z}));
        }
    }
    const std::vector<glm::vec3> normals = normalsOfGroups(points.take(), outlines, groupOfCorner, Sharing::AnyBit);
    auto next = normals.begin();
    for (const unsigned index : object.parts) {
        for (aiVector3D& normal : std::span(scene.mMeshes[index]->mNormals, scene.mMeshes[index]->mNumVertices)) {
            normal = {next->x, next->y, next->z};
            ++next;
        }
    }
}

void markPlaced(const aiNode& root, std::vector<bool>& placed) {
    for (std::vector<const aiNode*> open{&root}; !open.empty();) {
        const aiNode& node = *open.back();
        open.pop_back();
        std::ranges::for_each(std::span(node.mMeshes, node.mNumMeshes), [&](unsigned mesh) { placed[mesh] = true; });
        open.insert(open.end(), node.mChildren, node.mChildren + node.mNumChildren);
    }
}

/// The scene is never freed, so the nodes that leave it and those that join it need no owner.
void placeEveryObject(aiScene& scene, std::span<const Object3ds> objects) {
    aiNode& root = *scene.mRootNode;
    std::vector<aiNode*> children(root.mChildren, root.mChildren + root.mNumChildren);
    // Without a keyframer, Assimp makes up a node for each material of each object.
    std::erase_if(children,
                  [](const aiNode* node) { return std::string_view(node->mName.C_Str()).starts_with("3DSMesh_"); });
    std::vector<bool> placed(scene.mNumMeshes);
    std::ranges::for_each(children, [&](const aiNode* node) { markPlaced(*node, placed); });
    for (const Object3ds& object : objects) {
        if (!object.parts.empty() && !placed[object.parts[0]]) {
            aiNode& node = *children.emplace_back(new aiNode(object.name));
            node.mNumMeshes = countOf(object.parts);
            node.mMeshes = new unsigned[object.parts.size()];
            std::ranges::copy(object.parts, node.mMeshes);
        }
    }
    root.mNumChildren = countOf(children);
    root.mChildren = new aiNode*[children.size()];
    std::ranges::copy(children, root.mChildren);
}

} // namespace

void repair3ds(aiScene& scene, std::string_view file) {
    std::vector<Object3ds> objects = readObjects(file);
    for (unsigned index = 0; index < scene.mNumMeshes; ++index) {
        aiString& name = scene.mMeshes[index]->mName;
        const size_t number = QByteArray(name.C_Str()).toUInt();
        if (number >= objects.size()) {
            throw Error(Text::tr("It is damaged or cut off."));
        }
        objects[number].parts.push_back(index);
        name.Set(objects[number].name);
    }
    for (const Object3ds& object : objects) {
        if (!object.parts.empty()) {
            smoothByGroups(scene, object);
        }
    }
    placeEveryObject(scene, objects);
    // This only turns Z up into Y up.
    scene.mRootNode->mTransformation = {1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1};
}

} // namespace facetry
