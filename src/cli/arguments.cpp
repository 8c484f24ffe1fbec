#include "cli/arguments.h"

#include "ui/gallery.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cstdio>

namespace facetry {
namespace {

QList<QCommandLineOption> sharedOptions() {
    QStringList modes;
    for (const ModeInfo& info : allModes()) {
        modes << info.name;
    }
    QStringList looks;
    for (const GalleryLook& look : Gallery) {
        looks << look.name;
    }
    return {
        {"look",
         Text::tr("A look file, or one of: %1. It goes over the input's own look, and the flags go over both.")
             .arg(looks.join(", ")),
         "FILE"},
        {"mode", Text::tr("The shading mode: %1.").arg(modes.join(", ")), "NAME"},
        {"blend", Text::tr("From 0 (soft) to 1 (faceted), for the blended mode."), "B"},
        {"set", Text::tr("Any key of the look, such as material.gloss=64. May be repeated."), "KEY=VALUE"},
        {"facet", Text::tr("Facet on import, by triangles or polygons."), "HOW"},
        {"simplify", Text::tr("Reduce to at most N triangles, before faceting."), "N"},
        {"face-colors", Text::tr("With --simplify, give each face one colour from the texture.")},
        {"paint",
         Text::tr(
             "harden, soften or erase, then any of ,node=GLOB ,material=GLOB ,at=X:Y:Z,radius=R ,amount=A. May be repeated."),
         "TOOL"},
        {"paint-from", Text::tr("Carry the paint of a document onto the input."), "FILE"},
        {"weights-from", Text::tr("Take the weights from red, uv1, uv2 or angle."), "SOURCE"},
        {"member", Text::tr("Which model of a zip archive to open, by its path in there or its number from 0."),
         "NAME"},
        {"scene", Text::tr("Which of a glTF file's scenes to show, by its name or its number from 0."), "NAME"},
        {"up", Text::tr("Which axis is up in the view: y or z."), "AXIS"},
        {{"h", "help"}, Text::tr("Show this help.")},
        {{"v", "version"}, Text::tr("Show the version.")},
    };
}

void printLine(std::FILE* stream, QString text) {
    static const QRegularExpression control(R"([\x00-\x09\x0b-\x1f\x7f-\x9f])");
    const QByteArray line = text.replace(control, "?").toUtf8() + '\n';
    if ((std::fputs(line.constData(), stream) < 0 || std::fflush(stream) != 0) && stream == stdout) {
        throw Error(Text::tr("Cannot write to standard output."));
    }
}

} // namespace

Arguments::Arguments(const QStringList& words, const QString& command, const QString& description,
                     const QList<QCommandLineOption>& own) {
    m_parser.setApplicationDescription(description);
    m_parser.addOptions(own + sharedOptions());
    m_parser.addPositionalArgument(
        "INPUT",
        Text::tr(
            "A model, a .facetry document, or shape:quad, shape:cube, shape:sphere,density=8, shape:terrain,size=36,seed=1 or shape:island."),
        command.isEmpty() ? "[INPUT]" : "INPUT");
    if (!m_parser.parse(words)) {
        throw UsageError(m_parser.errorText());
    }
    if (has("help") || has("version")) {
        // Qt's first line names the program by its path and leaves the command out.
        const QString usage =
            QString("Usage: facetry %1 [OPTIONS]\n").arg(command.isEmpty() ? "[INPUT]" : command + " INPUT");
        printResult(has("help") ? usage + m_parser.helpText().section('\n', 1).trimmed() : "facetry " FACETRY_VERSION);
        throw Exit(Done);
    }
    const QStringList inputs = m_parser.positionalArguments();
    if (inputs.size() > 1 && !command.isEmpty()) {
        throw UsageError(Text::tr("Give one input, not several: %1").arg(inputs.join(", ")));
    }
    if (!command.isEmpty() && inputs.value(0).isEmpty()) {
        throw UsageError(Text::tr("Give a model, a document or a shape as input."));
    }
}

LoadRequest Arguments::request() const {
    LoadRequest request{m_parser.positionalArguments().value(0), value("look"), {}};
    for (const GalleryLook& look : Gallery) {
        if (request.lookFile == look.name && !QFileInfo(request.lookFile).isFile()) {
            request.lookFile = look.file();
        }
    }
    for (const char* key : {"mode", "blend", "up"}) {
        if (has(key)) {
            request.settings.emplace_back(key, value(key));
        }
    }
    for (const QString& setting : m_parser.values("set")) {
        if (!setting.contains('=')) {
            throw UsageError(Text::tr("--set needs KEY=VALUE, not \"%1\".").arg(setting));
        }
        request.settings.emplace_back(setting.section('=', 0, 0), setting.section('=', 1));
    }
    request.stage = value("scene");
    request.member = value("member");
    request.facet = choice<Faces>("facet", {"polygons", "triangles"});
    request.weightsFrom = choice<WeightSource>("weights-from", {"red", "uv1", "uv2", "angle"});
    if (has("simplify")) {
        request.simplifyTo = value("simplify").toUInt();
        if (request.simplifyTo == 0U) {
            throw UsageError(Text::tr("--simplify needs a whole number of triangles, 1 or more."));
        }
    }
    if (has("face-colors")) {
        if (!request.simplifyTo) {
            throw UsageError(Text::tr("--face-colors needs --simplify."));
        }
        request.coloring = Coloring::OneColorAFace;
    }
    request.paintFrom = value("paint-from");
    std::ranges::transform(m_parser.values("paint"), std::back_inserter(request.paint), parsePaintSpec);
    return request;
}

QString Arguments::output() const {
    QString path = value("output");
    if (path.isEmpty()) {
        throw UsageError(Text::tr("Name the file to write with -o."));
    }
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(m_parser.positionalArguments().value(0))) {
        throw UsageError(Text::tr("%1 is the input. Give the output another name.").arg(path));
    }
    return path;
}

qsizetype Arguments::placeOf(const QString& option, const QStringList& words) const {
    const qsizetype place = words.indexOf(value(option));
    if (place < 0) {
        throw UsageError(
            Text::tr("\"%1\" must be %2.").arg("--" + option, Text::tr("one of: %1").arg(words.join(", "))));
    }
    return place;
}

void printResult(const QString& text) {
    printLine(stdout, text);
}

void printMessage(const QString& text) {
    printLine(stderr, "facetry: " + text);
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        printMessage(Text::tr("warning: %1").arg(warning));
    }
}

} // namespace facetry
