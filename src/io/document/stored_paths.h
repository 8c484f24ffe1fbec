#pragma once

#include "scene/model/scene.h"

#include <QDir>

namespace facetry {

// Documents are shared, so their paths must not give away the user's name.

/// The way from a folder to a file. One that would spell out the user's home starts with ~/ instead, and a file on
/// another drive keeps only its name.
QString portablePath(const QString& path, const QDir& from);
/// The absolute path that a portable one stands for. An empty one stays empty.
QString resolvedPath(const QString& portable, const QDir& from);

/// What a document calls an image: its path, or just its file name if that is absolute or leads through anyone's home.
QString storedImageName(const QString& path);
/// Gives all images those names. A reload still knows which maps the user replaced.
void useStoredImageNames(Scene& scene);

// The user's settings hold where each document's model was, for a document that is moved without it.
void rememberModel(const QString& portable, const Source& source, const QString& path);
/// Empty if it is not known.
QString rememberedModel(const QString& portable, const Source& source);

} // namespace facetry
