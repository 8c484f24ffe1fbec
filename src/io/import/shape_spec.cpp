#include "io/import/shape_spec.h"

#include "base/limits.h"
#include "geometry/shapes/shapes.h"
#include "io/images/images.h"
#include "scene/model/json_fields.h"

namespace facetry {
namespace {

/// Black is 0 and white is 1, with the image's top row at the far (-Z) edge.
HeightField heightmapField(const QString& path) {
    const ImagePtr image = loadImage(path);
    // The file itself may have 16 bits, and terraces would show at 8.
    const QImage deep = QImage::fromData(image->encoded);
    const QImage pixels = (deep.isNull() ? image->pixels() : deep).convertToFormat(QImage::Format_RGBX64);
    return [pixels](glm::vec2 place) {
        const glm::ivec2 last(pixels.width() - 1, pixels.height() - 1);
        const glm::vec2 exact = place * glm::vec2(last);
        const auto at = [&](int right, int down) {
            const glm::ivec2 pixel = glm::min(glm::ivec2(exact) + glm::ivec2(right, down), last);
            const QRgba64 color = reinterpret_cast<const QRgba64*>(pixels.constScanLine(pixel.y))[pixel.x];
            return static_cast<float>(color.red() + color.green() + color.blue()) / (3 * 65535);
        };
        const glm::vec2 between = glm::fract(exact);
        return glm::mix(glm::mix(at(0, 0), at(1, 0), between.x), glm::mix(at(0, 1), at(1, 1), between.x), between.y);
    };
}

} // namespace

ShapeSpec parseShapeSpec(const QString& text) {
    QJsonObject object{{"shape", text.section(',', 0, 0)}};
    for (const QString& parameter : text.section(',', 1).split(',', Qt::SkipEmptyParts)) {
        const QString key = parameter.section('=', 0, 0);
        if (!parameter.contains('=') && object.contains("heightmap")) {
            object["heightmap"] = object["heightmap"].toString() + ',' + parameter;
            continue;
        }
        const QString value = parameter.section('=', 1);
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        object[key] = isNumber && key != "heightmap" ? QJsonValue(number) : QJsonValue(value);
    }
    ShapeSpec spec;
    JsonReader json(object);
    json("shape", spec.kind, EnumNames{"quad", "cube", "sphere", "terrain"});
    if (spec.kind == ShapeKind::Sphere) {
        json("density", spec.density, Range{2, limits::SphereDensity});
    } else if (spec.kind == ShapeKind::Terrain) {
        json("size", spec.size, Range{2, limits::TerrainSize});
        json("seed", spec.seed, Range{0, std::numeric_limits<int>::max()});
        json("octaves", spec.octaves, Range{1, limits::TerrainOctaves});
        json("height", spec.height, Range{-1000, 1000});
        json("heightmap", spec.heightmap);
    }
    json.finish();
    return spec;
}

Scene makeShape(const ShapeSpec& spec) {
    Scene scene;
    switch (spec.kind) {
    case ShapeKind::Quad: scene.add(Text::tr("Quad"), makeQuad()); break;
    case ShapeKind::Cube: scene.add(Text::tr("Cube"), makeCube()); break;
    case ShapeKind::Sphere: scene.add(Text::tr("Sphere"), makeSphere(static_cast<Index>(spec.density))); break;
    case ShapeKind::Terrain:
        const HeightField field = spec.heightmap.isEmpty()
                                      ? fractalNoise(static_cast<unsigned>(spec.seed), spec.octaves)
                                      : heightmapField(spec.heightmap);
        scene.add(Text::tr("Terrain"), makeTerrain(static_cast<Index>(spec.size),
                                                   [&](glm::vec2 place) { return spec.height * field(place); }));
        break;
    }
    scene.materials.push_back({scene.nodes[0].name});
    return scene;
}

} // namespace facetry
