#pragma once

#include <QJsonObject>
#include <QSet>

#include <functional>

namespace facetry {

// A path is keys with slashes between them.

QJsonValue valueAt(const QJsonObject& object, QStringView path);

/// Makes the objects on the way. An undefined value removes the key, and any `extensions` that this empties.
void setValueAt(QJsonObject& object, QStringView path, const QJsonValue& value);

/// Changes the lists of extensions that a glTF file uses and requires.
void listExtension(QJsonObject& root, QStringView list, const QString& name);
void unlistExtensions(QJsonObject& root, const std::function<bool(const QString& name)>& gone);

/// Adds the name of each glTF extension that occurs in the value, outside extras.
void collectExtensions(const QJsonValue& value, QSet<QString>& names);

} // namespace facetry
