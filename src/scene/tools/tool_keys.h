#pragma once

#include "scene/model/scene.h"

#include <map>
#include <variant>

namespace facetry {

/// What a key holds, which decides how --paint reads it and which field and handle the window has for it.
enum class KeyKind {
    Number,
    Length,    ///< In the world. By default it follows from what is painted.
    Distance,  ///< In the world. By default it follows from the whole model.
    Centre,    ///< A place. By default it follows from what is painted.
    Stretch,   ///< The proportions of an ellipsoid round the centre.
    Direction, ///< Up by default.
    Model,
    Color,
    Choice,
};

struct KeyChoice {
    const char* name;
    const char* untranslatedTitle;
};

/// Something that tunes a tool: KEY=VALUE in --paint, and a field in the panel.
struct ToolKey {
    const char* name;
    const char* untranslatedTitle;
    KeyKind kind;
    Range range{};        ///< Of a Number.
    double byDefault = 0; ///< Of a Number, the place of a Choice, or a Color as 0xRRGGBB.
    int decimals = 0;
    std::span<const KeyChoice> choices;
    /// The window holds the values of all tools together, so a name that two of them use needs another there.
    const char* heldAs = nullptr;
    bool required = false;

    QString id() const { return heldAs != nullptr ? heldAs : name; }
};

/// A model that a tool reads.
struct ModelSource {
    enum class Kind { File, Node, BeforeSimplify };

    Kind kind = Kind::File;
    QString name; ///< Of the file or the node.
    QString nodeId;
    Index node = NoIndex; ///< Where it was when it was chosen, which tells twins apart.
    /// What the file holds. Or, since a document does not hold them, the scene with the meshes from before Simplify.
    std::shared_ptr<const Scene> scene;
    QStringList files; ///< That were read for it.

    bool operator==(const ModelSource&) const = default;

    /// Where the node is now, or NoIndex.
    Index nodeIn(const Scene& present) const {
        const auto matches = [this](const Node& other) {
            return kind == Kind::Node && other.lineage.id == nodeId && (!nodeId.isEmpty() || other.name == name);
        };
        if (node < present.nodes.size() && matches(present.nodes[node])) {
            return node;
        }
        const auto found = std::ranges::find_if(present.nodes, matches);
        return found != present.nodes.end() ? static_cast<Index>(found - present.nodes.begin()) : NoIndex;
    }
};

/// A colour is a vec3, in sRGB.
using ToolValue = std::variant<double, glm::dvec3, glm::vec3, ModelSource>;
/// By ToolKey::id(). One that is missing has its default.
using ToolValues = std::map<QString, ToolValue>;

template <typename T> std::optional<T> givenValue(const ToolKey& key, const ToolValues& values) {
    const auto given = values.find(key.id());
    const T* const value = given != values.end() ? std::get_if<T>(&given->second) : nullptr;
    return value != nullptr ? std::optional(*value) : std::nullopt;
}

inline double numberOf(const ToolKey& key, const ToolValues& values) {
    return givenValue<double>(key, values).value_or(key.byDefault);
}

template <typename Enum> Enum choiceOf(const ToolKey& key, const ToolValues& values) {
    return static_cast<Enum>(static_cast<int>(numberOf(key, values)));
}

inline glm::vec3 colorOf(const ToolKey& key, const ToolValues& values) {
    return givenValue<glm::vec3>(key, values).value_or(rgb(static_cast<unsigned>(key.byDefault)));
}

inline glm::dvec3 directionOf(const ToolKey& key, const ToolValues& values, const Look& look) {
    return givenValue<glm::dvec3>(key, values).value_or(look.upVector());
}

/// Of a Stretch, or of a Direction where Y is up.
inline glm::dvec3 vectorOf(const ToolKey& key, const ToolValues& values) {
    return givenValue<glm::dvec3>(key, values)
        .value_or(key.kind == KeyKind::Stretch ? glm::dvec3(1) : glm::dvec3(0, 1, 0));
}

/// The default of a Length, for what is painted.
inline double usualLength(const Box& bounds) {
    return bounds.diagonal() / 10;
}

/// The default of a Distance, for the bounds of the model.
inline double usualDistance(const Box& bounds) {
    return bounds.diagonal() / 5;
}

namespace ranges {
constexpr Range Stretch{1e-3, 1e3};
} // namespace ranges

} // namespace facetry
