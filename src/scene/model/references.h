#pragma once

#include "scene/model/scene.h"

#include <tuple>

namespace facetry {

/// The lists of a scene whose items are referred to by their place, and the scene itself.
enum class Kind { Node, Mesh, Skin, Camera, Light, Material, Variant, Texture, Sampler, Image, Root };
constexpr size_t ListCount = static_cast<size_t>(Kind::Root);

/// In the order of Kind.
template <typename AnyScene> auto listsOf(AnyScene& scene) {
    auto& kept = scene.kept;
    return std::tie(scene.nodes, scene.meshes, scene.skins, kept.cameras, kept.lights, scene.materials, kept.variants,
                    kept.textures, kept.samplers, kept.images);
}

/// Calls `visit(kind)` with each list's number as a constant, for std::get().
template <typename Visit> void forEachList(const Visit& visit) {
    [&]<size_t... Kinds>(std::index_sequence<Kinds...> /*kinds*/) {
        (visit(std::integral_constant<size_t, Kinds>()), ...);
    }
    (std::make_index_sequence<ListCount>());
}

template <typename T> using PerItem = std::array<std::vector<T>, ListCount>;

template <typename T> PerItem<T> perItem(const Scene& scene, const T& value) {
    PerItem<T> values;
    forEachList([&](auto kind) { values[kind].assign(std::get<kind>(listsOf(scene)).size(), value); });
    return values;
}

struct Item {
    Kind kind = Kind::Root;
    Index index = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
    auto operator<=>(const Item&) const = default;
};

/// What a reference does when its target is to go.
enum class Hold {
    Keeps,  ///< The target stays for as long as the owner does.
    Follows ///< The reference goes too.
};

/// Where VRM 0 has a list in the order of the materials.
constexpr QStringView VrmMaterials = u"extensions/VRM/materialProperties";

/// Returns the target's new index, or NoIndex if it has gone.
using Rewrite = std::function<Index(const Item& owner, const Item& target, Hold hold)>;

/// The one place that knows every reference in a scene, those in kept JSON included. One in JSON may be out of range.
void rewriteReferences(Scene& scene, const Rewrite& rewrite);

/// Calls `visit(owner, json)` with each piece of kept JSON that can hold references, extensions or extras.
void forEachKept(Scene& scene, const std::function<void(const Item& owner, QJsonObject& json)>& visit);

/// The glTF extensions that occur in the scene.
QSet<QString> extensionsIn(Scene scene);

/// Whether all that an extension can refer to is known to rewriteReferences().
bool isKnownExtension(const QString& name);

} // namespace facetry
