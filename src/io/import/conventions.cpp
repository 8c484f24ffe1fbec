#include "io/import/conventions.h"

#include "io/formats/format.h"

#include <QFileInfo>

namespace facetry {

Conventions conventionsOf(const QString& path, const Source& source) {
    const QString suffix = QFileInfo(source.member.isEmpty() ? path : source.member).suffix().toLower();
    if (const Format* const format = formatNamed(suffix)) {
        return {format->unit, format->yIsUp};
    }
    return {{}, path.isEmpty()};
}

} // namespace facetry
