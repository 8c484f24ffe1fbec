#include "cli/look_baking.h"

namespace facetry {
namespace {

std::optional<double> widthOf(const Arguments& arguments, const QString& option, std::optional<double> old) {
    if (!arguments.has(option)) {
        return old;
    }
    const double width = arguments.value(option).toDouble();
    if (width >= ranges::LineWidth.min && width <= ranges::LineWidth.max) {
        return width;
    }
    throw UsageError(Text::tr("--%1 must be a width of more than 0, not \"%2\".").arg(option, arguments.value(option)));
}

} // namespace

QList<QCommandLineOption> lookBakingOptions() {
    return {
        {"bake-light",
         Text::tr("Put the look's light, without highlights, into the colours, and make the materials unlit.")},
        {"colors", Text::tr("Where painted and baked colours go: vertex (the default) or texture."), "WHERE"},
        {"texture-size", Text::tr("The side of that texture, in pixels. By default it suits the model."), "N"},
        {"outline", Text::tr("Add an outline of that width, in the model's units, as an inverted hull."), "WIDTH"},
        {"wire", Text::tr("In the neon mode: make the edges glow, that far to each side."), "WIDTH"},
    };
}

LookBaking withLookFlags(LookBaking baking, const Arguments& arguments) {
    baking.light = baking.light || arguments.has("bake-light");
    baking.colors = arguments.choice<ExportColors>("colors", {"vertex", "texture"}).value_or(baking.colors);
    baking.outline = widthOf(arguments, "outline", baking.outline);
    baking.wire = widthOf(arguments, "wire", baking.wire);
    if (arguments.has("texture-size")) {
        const int side = arguments.value("texture-size").toInt();
        if (side < ranges::TextureSize.min || side > ranges::TextureSize.max) {
            throw UsageError(Text::tr("--texture-size must be from %1 to the limit of %2.")
                                 .arg(ranges::TextureSize.min)
                                 .arg(ranges::TextureSize.max));
        }
        baking.textureSize = side;
    }
    return baking;
}

} // namespace facetry
