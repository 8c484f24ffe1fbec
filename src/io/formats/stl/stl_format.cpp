#include "io/formats/stl/stl_format.h"

#include "io/export/export_files.h"
#include "io/support/scanner.h"

#include <QtEndian>

namespace facetry {
namespace {

constexpr size_t StlHeader = 84;
constexpr size_t StlRecord = 50;

size_t statedStlSize(std::string_view start) {
    return StlHeader +
           (start.size() >= StlHeader ? StlRecord * qFromLittleEndian<quint32>(start.data() + StlHeader - 4) : 0);
}

Likeness recogniseStl(const FileStart& file) {
    if (isExactBinaryStl(viewOf(file.bytes), file.size)) {
        return Likeness::Certain;
    }
    if (!file.text.isEmpty()) {
        const QString& first = file.firstWord;
        const bool fits =
            first == "solid" || first == "facet" || (first.startsWith("solid") && file.opening.contains("facet"));
        return fits ? Likeness::ByText : Likeness::None;
    }
    // A binary STL has no signature, but its size nearly fits, or its count was left at zero.
    const size_t stated = statedStlSize(viewOf(file.bytes));
    const bool unclaimed =
        file.suffix.isEmpty() || QStringList{"obj", "ply", "bin", "dat", "txt"}.contains(file.suffix);
    const bool fits = stated == StlHeader ? (file.size - StlHeader) % StlRecord == 0 : file.size - stated < StlRecord;
    return unclaimed && file.size > StlHeader && fits ? Likeness::Possible : Likeness::None;
}

constexpr FormatWriter StlOutput{
    .title = "STL",
    .holds = {.surfaces = false, .polygons = false, .uvSets = 0, .colorSets = 0},
    // NOLINTNEXTLINE(performance-unnecessary-value-param): other writers change the scene.
    .write = [](Scene scene, ExportFiles& files, Progress& progress) { writeStl(scene, files.model(), progress); },
};

} // namespace

bool isExactBinaryStl(std::string_view start, size_t size) {
    return start.size() >= StlHeader && size == statedStlSize(start);
}

extern const Format StlFormat{
    .extension = "stl",
    .recognise = recogniseStl,
    .read = [](const QString& path, Progress& progress) { return readStl(readFile(path), path, progress); },
    .writer = &StlOutput,
    .richness = 1,
};

} // namespace facetry
