#pragma once

#include "geometry/mesh/geometry.h"
#include "scene/look/radiance_map.h"

#include <QByteArray>
#include <QStringList>

namespace facetry {

/// The light round a scene.
class Environment {
public:
    static constexpr int Layers = 10;
    static constexpr int LayerWidth = 256;
    struct Filtered {
        RadianceMap sharp;
        std::vector<RadianceMap> layers; ///< For a roughness of 0.1, 0.2 and so on.
    };

    /// With no `source`, it is only a name that is yet to be looked for.
    Environment(QString ownName, QByteArray ownFile, std::function<RadianceMap()> source)
        : name(std::move(ownName)), file(std::move(ownFile)), m_source(std::move(source)) {}

    bool resolved() const { return m_source != nullptr; }
    /// Takes a few tenths of a second the first time.
    const Filtered& filtered() const;
    bool ready() const { return m_filtered.ready(); }

    const QString name; ///< That of a built-in one, or a path.
    const QByteArray file;

private:
    std::function<RadianceMap()> m_source;
    Lazy<Filtered> m_filtered;
};

using EnvironmentPtr = std::shared_ptr<const Environment>;

inline constexpr std::array BuiltInEnvironments{"studio", "daylight", "sunset"};
/// Null for any other name.
EnvironmentPtr builtInEnvironment(const QString& name);

struct EnvironmentSetup {
    EnvironmentPtr map;
    bool chosen = false; ///< Whether anyone has said which, or that there is to be none.
    float intensity = 1;
    float rotation = 0; ///< Degrees, counter-clockwise about the up axis.
    bool visible = false;

    bool operator==(const EnvironmentSetup& other) const;
};

} // namespace facetry
