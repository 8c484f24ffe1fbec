#pragma once

#include "scene/tools/area_filter.h"
#include "scene/tools/tool.h"

namespace facetry {

/// What one --paint asks for.
struct PaintSpec {
    QString text;
    const Tool* tool = nullptr;
    ToolValues values;
    AreaFilter filter;
    float amount = 1;

    bool operator==(const PaintSpec&) const = default;
};

/// Reads text such as "harden,node=*Helmet*". Throws a UsageError that names what is wrong.
PaintSpec parsePaintSpec(const QString& text);
/// The files that it names must have been read into its values. Throws a UsageError if a filter matches nothing.
void applyPaintSpec(Project& project, const PaintSpec& spec, Progress& progress);
/// Each tool with its keys, for --help.
QStringList paintSpecForms();

} // namespace facetry
