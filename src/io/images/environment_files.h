#pragma once

#include "scene/look/environment.h"

namespace facetry {

/// From the bytes of a Radiance or OpenEXR file. Throws an Error with the cause.
EnvironmentPtr openEnvironment(const QString& name, const QByteArray& bytes);

/// Throws an Error that names the file.
EnvironmentPtr loadEnvironment(const QString& path);

} // namespace facetry
