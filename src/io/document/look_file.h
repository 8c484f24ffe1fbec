#pragma once

#include "scene/model/scene.h"

#include <QDir>
#include <QJsonObject>

namespace facetry {

constexpr int LookVersion = 2;

// These throw a UsageError that names the key for a bad look, and an Error for a file that cannot be read.
// The project is then unchanged.

/// Lays a look over the project's. Its `material` keys replace those values in every material.
void applyLook(Project& project, const QJsonObject& json, const QDir& folder);
void applyLookFile(Project& project, const QString& path);
/// One dotted key, such as material.gloss or lights.0.intensity. The value is JSON, or else plain text.
void applySetting(Project& project, const QString& key, const QString& value);

QJsonObject lookToJson(Look look);
void saveLookFile(const Look& look, const QString& path);

} // namespace facetry
